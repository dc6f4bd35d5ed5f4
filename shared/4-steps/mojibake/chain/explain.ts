import { encodingTitle } from '../../../2-codecs/base/catalogue';
import type { Hop } from './schema';

const TIMES = ['', '', ', twice over', ', three times over'];

/** The `cause` of the edits that undo a chain: `utf-8>windows-1252`, with a space between hops. */
export function causeOf(hops: readonly Hop[]): string {
  return hops.map(({ writtenAs, readAs }) => `${writtenAs}>${readAs}`).join(' ');
}

/** The chain behind a repair's edit, or undefined if another kind of step gave the cause. */
export function chainOfCause(cause: string): Hop[] | undefined {
  const pairs = cause.split(' ').map((hop) => hop.split('>'));
  if (!pairs.every((pair) => pair.length === 2)) return undefined;
  return pairs.map(([writtenAs, readAs]) => ({ writtenAs, readAs }));
}

/** `Written as Windows-1251, read as Windows-1252` */
export function explainChain(hops: readonly Hop[]): string {
  const mistakes = hops.map((hop) => `as ${encodingTitle(hop.writtenAs)}, read as ${encodingTitle(hop.readAs)}`);
  if (new Set(mistakes).size === 1) return `Written ${mistakes[0]}${TIMES[hops.length]}`;
  return `Written ${mistakes.join(', then saved ')}`;
}

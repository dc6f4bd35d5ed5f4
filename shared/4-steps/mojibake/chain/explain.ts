import { encodingTitle } from '../../../2-codecs/base/catalogue';
import { DAMAGES, isDamage } from './damage';
import type { Hop } from './schema';

const TIMES = ['', '', ', twice over', ', three times over'];

/** The `cause` of the edits that undo a chain: `utf-8>windows-1252`, any damage after a `+`, and a space between hops. */
export function causeOf(hops: readonly Hop[]): string {
  return hops.map(({ writtenAs, readAs, damage }) => `${writtenAs}>${readAs}${damage ? `+${damage}` : ''}`).join(' ');
}

/** The chain behind a repair's edit, or undefined if another kind of step gave the cause. */
export function chainOfCause(cause: string): Hop[] | undefined {
  if (!cause.split(' ').every((hop) => hop.split('>').length === 2)) return undefined;
  return cause.split(' ').map((hop) => {
    const [writtenAs, readAs, damage = ''] = hop.split(/[>+]/);
    return isDamage(damage) ? { writtenAs, readAs, damage } : { writtenAs, readAs };
  });
}

function explainHop({ writtenAs, readAs, damage }: Hop): string {
  const misread = `as ${encodingTitle(writtenAs)}, read as ${encodingTitle(readAs)}`;
  if (!damage) return misread;
  return `${writtenAs === readAs ? 'in Hebrew' : misread}, ${DAMAGES[damage]}`;
}

/** `Written as Windows-1251, read as Windows-1252` */
export function explainChain(hops: readonly Hop[]): string {
  const mistakes = hops.map(explainHop);
  if (new Set(mistakes).size === 1) return `Written ${mistakes[0]}${TIMES[hops.length]}`;
  return `Written ${mistakes.join(', then saved ')}`;
}

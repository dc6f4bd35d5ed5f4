import { hasInvalid, showInvalid } from '../../1-text/invalid-bytes';
import { printable, startOfText } from '../../1-text/printable';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { LIKELY_LEAD } from '../../3-language/weights';
import { leadOf } from './conclusion';
import { decodeStart } from './decoding';
import type { Excerpt } from './evidence';
import type { Ranked } from './ranking';

const BEFORE = 8;
const LONGEST_QUOTE = 14;

/** The word in which two readings first differ, as each has it. */
function firstDifference(one: string, other: string): [string, string] {
  let at = 0;
  while (one[at] === other[at]) at++;
  const lead = /[^\0-@]*$/.exec(one.slice(Math.max(0, at - BEFORE), at))?.[0] ?? '';
  const quote = (text: string): string => {
    const word = lead + (/^.?[^\0-@]*/s.exec(text.slice(at))?.[0] ?? '');
    return printable(showInvalid(startOfText(word, LONGEST_QUOTE)));
  };
  return [quote(one), quote(other)];
}

/** Why the best encoding beats the next, shown with a word of the file. */
export function comparison(ranked: readonly Ranked[], samples: readonly Pick<Excerpt, 'bytes' | 'cut'>[]): string {
  const [best, next] = ranked;
  for (const { bytes, cut } of next ? samples : []) {
    const [ours, theirs] = [best, next].map(({ encoding }) => decodeStart(encoding, bytes, cut));
    if (ours === theirs) continue;
    const [word, rivalWord] = firstDifference(ours, theirs);
    const rival = encodingTitle(next.encoding);
    if (leadOf(ranked) < LIKELY_LEAD) return `there is little to go on: “${word}” this way, “${rivalWord}” in ${rival}`;
    const outcome = hasInvalid(theirs) ? 'has invalid bytes' : `gives “${rivalWord}”`;
    return `it reads best this way: “${word}”, where ${rival} ${outcome}`;
  }
  return 'it reads as text this way';
}

export function legacyReason(ranked: readonly Ranked[], excerpts: readonly Excerpt[], declared?: string): string {
  const why = comparison(ranked, excerpts);
  return ranked[0].encoding === declared ? `the file says so, and ${why}` : why;
}

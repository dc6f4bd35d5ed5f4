// A cluster is a character with all that normalisation or an encoder may join to it, or one malformed sequence.

import type { EditFinder } from '../../1-text/edits/edit-finder';
import { matchEdits } from '../../1-text/edits/match-edits';
import type { Writing } from '../../5-recipe/recipe';

/** Marks, Hangul vowels and finals in all their forms, half-width voicing marks, Kirat Rai vowels. */
const JOINS = '\\p{M}\\u1160-\\u11ff\\u3131-\\u318e\\uff9e-\\uffdc\\u{16d67}\\u{16d68}';
const FIRST_JOINING = 0x300;
/** No real cluster is this long; an endless one is cut so that memory stays bounded. */
const LONGEST_CLUSTER = 4096;

let continuation: RegExp | undefined;

function lastClusterStart(text: string): number {
  for (let index = text.length - 1; index > 0; index--) {
    if (text.length - index > LONGEST_CLUSTER) return text.length;
    if (text.charCodeAt(index) < FIRST_JOINING) return index;
    if ((text.codePointAt(index - 1) ?? 0) > 0xffff) index--;
    continuation ??= new RegExp(`[${JOINS}\\udd00-\\uddff]`, 'uy');
    continuation.lastIndex = index;
    if (!continuation.test(text)) return index;
  }
  return 0;
}

/** Changes nothing, but holds the last cluster back until it is known to be whole. */
export const WHOLE_CLUSTERS: EditFinder = {
  find: ({ text }, final) => ({ edits: [], settled: final ? text.length : lastClusterStart(text) }),
};

/** Needs whole clusters. */
export function normalizeFinder(form: Exclude<Writing['normalize'], 'none'>): EditFinder {
  const cluster = new RegExp(`[^\\0-\\x7f][${JOINS}]*|[\\0-\\x7f][${JOINS}]+`, 'gu');
  return {
    find: ({ text }) => ({
      edits: text.normalize(form) === text ? [] : matchEdits(text, cluster, (match) => match.normalize(form)),
      settled: text.length,
    }),
  };
}

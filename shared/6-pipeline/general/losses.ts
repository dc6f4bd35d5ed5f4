// What is written, if anything, where the text cannot be carried over as it is.

import type { EditFinder } from '../../1-text/edits/edit-finder';
import { matchEdits } from '../../1-text/edits/match-edits';
import { INVALID_SEQUENCES, markedBytes } from '../../1-text/invalid-bytes';
import { byteEscapes, unicodeEscape } from '../../1-text/printable';
import type { Codec } from '../../2-codecs/base/codec';
import { encodeAll } from '../../2-codecs/base/whole';
import { transliterate } from '../../3-language/transliterate';
import type { Writing } from '../../5-recipe/recipe';

/** An edit that changes nothing is still counted. */
const KEEP_MARKERS: EditFinder = {
  find: ({ text }) => ({
    edits: Array.from(text.matchAll(INVALID_SEQUENCES), ({ 0: markers, index }) => ({
      from: index,
      to: index + markers.length,
      text: markers,
    })),
    settled: text.length,
  }),
};

/** Takes the markers out of the text, unless they are to be kept. Needs whole clusters. */
export function invalidBytesFinder(policy: Writing['onInvalid'], target: Codec): EditFinder {
  if (policy === 'keep') return KEEP_MARKERS;
  const pattern = new RegExp(INVALID_SEQUENCES);
  const standIn = policy !== 'replace' ? '' : encodeAll(target, '\ufffd') ? '\ufffd' : '?';
  const replace = (markers: string): string => (policy === 'escape' ? byteEscapes(markedBytes(markers)) : standIn);
  return { find: ({ text }) => ({ edits: matchEdits(text, pattern, replace), settled: text.length }) };
}

/** What to write for a character that the target lacks. Undefined means that the conversion is refused. */
export function substituteFor(
  codePoint: number,
  writing: Writing,
  target: Codec,
  spellEscape: (character: string) => string | undefined = unicodeEscape,
): string | undefined {
  const character = String.fromCodePoint(codePoint);
  const canEncode = (text: string): boolean => encodeAll(target, text) !== undefined;
  const byPolicy: Record<Writing['onUnmappable'], () => string | undefined> = {
    fail: () => undefined,
    replace: () => '?',
    translit: () => transliterate(codePoint, canEncode),
    escape: () => spellEscape(character),
    drop: () => '',
  };
  const substitute: string | undefined = writing.substitutes[character] ?? byPolicy[writing.onUnmappable]();
  return substitute !== undefined && canEncode(substitute) ? substitute : undefined;
}

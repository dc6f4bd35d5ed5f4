import { hasInvalid } from '../../../1-text/invalid-bytes';
import { decodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import type { Piece } from './piece';

/** What is left of a shift to JIS X 0208, its pairs of bytes, and the shift back. */
export const SHIFTED_RUN = /\$[B@]((?:[!-~]{2}){1,2048}?)\([BJ]/;
const SHIFT_IN = '\x1b$B';
const LEFT_OF_SHIFT = 2;

/** The runs of a line that were ISO-2022-JP before its ESC bytes were removed. */
export function withEscapesRestored(line: string): Piece[] {
  return [...line.matchAll(new RegExp(SHIFTED_RUN, 'g'))].flatMap(({ 0: run, 1: pairs, index }) => {
    const bytes = Uint8Array.from(SHIFT_IN + pairs, (character) => character.charCodeAt(0));
    const text = decodeAll(getCodec('iso-2022-jp'), bytes);
    if (hasInvalid(text)) return [];
    const widths = Array.from(text, () => 2);
    widths[0] += LEFT_OF_SHIFT;
    widths[widths.length - 1] += LEFT_OF_SHIFT;
    return [{ from: index, to: index + run.length, text, judged: text, widths, fee: 0 }];
  });
}

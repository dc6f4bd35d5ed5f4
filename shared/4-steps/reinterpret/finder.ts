import { byLine } from '../../1-text/edits/by-line';
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { lineWise } from '../../1-text/edits/line-wise';
import { hasInvalid, isInvalidMarker } from '../../1-text/invalid-bytes';
import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import type { Hop } from '../mojibake/chain/schema';
import { cutChooser } from '../mojibake/search/choose-cut';
import { WorkingLine } from '../mojibake/search/working-line';
import { byteTable } from '../mojibake/undo/byte-table';
import { emptyPiece, extend, type Piece } from '../mojibake/undo/piece';
import { covers, undoHop } from '../mojibake/undo/undo-chain';

/** The bytes that were read as this character. Those that could not be read are still in the text. */
function bytesOf(character: string, readAs: string): ArrayLike<number> | undefined {
  const unit = character.codePointAt(0) ?? 0;
  if (isInvalidMarker(unit)) return [unit & 0xff];
  const code = byteTable(readAs)?.codes[unit];
  if (code) return code > 0xff ? [code >> 8, code & 0xff] : [code];
  return encodeAll(getCodec(readAs), character);
}

/** Undoes a mistake between any two encodings, in the whole line or not at all. */
function undoWhole(line: string, { writtenAs, readAs }: Hop): Piece[] {
  const bytes: number[] = [];
  /** For each byte, how many units of the line begin before it. */
  const before: number[] = [];
  let index = 0;
  for (const character of line) {
    const own = bytesOf(character, readAs);
    if (!own) return [];
    for (let byte = 0; byte < own.length; byte++) {
      bytes.push(own[byte]);
      before.push(byte === 0 ? index : index + character.length);
    }
    index += character.length;
  }
  const { text, starts } = getCodec(writtenAs)
    .createDecoder({ offset: 0, state: 0 })
    .decode(Uint8Array.from(bytes), true);
  if (text === '' || hasInvalid(text)) return [];
  const piece = emptyPiece(0);
  for (const character of text) {
    const next = piece.text.length + character.length;
    extend(piece, character, (next < text.length ? before[starts[next]] : line.length) - piece.to);
  }
  return [piece];
}

function undoAnywhere(line: string, hop: Hop): Piece[] {
  const whole = hop.damage ? [] : undoWhole(line, hop);
  if (whole.length > 0) return whole;
  const pieces = undoHop(line, hop) ?? [];
  // A guess that a space or a question mark was once a byte is safe only in a line that is garbled throughout.
  return covers(line, pieces) && pieces.some(({ fee }) => fee === 0) ? pieces : pieces.filter(({ fee }) => fee === 0);
}

/** Undoes a chain wherever in a line it can be undone. */
export function reinterpretLine(line: string, hops: readonly Hop[], offset: number): TextEdit[] {
  const working = new WorkingLine(line);
  for (const hop of [...hops].reverse()) working.apply(undoAnywhere(working.text, hop), [hop]);
  return working.edits(offset);
}

export function reinterpretFinder(hops: Hop[]): EditFinder {
  return lineWise((lines) => byLine(lines, (line, offset) => reinterpretLine(line, hops, offset)), cutChooser([hops]));
}

import { hasInvalid } from '../../../1-text/invalid-bytes';
import { decodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import type { ByteTable } from './byte-table';
import { emptyPiece, extend, type Piece } from './piece';

/** What no text has, and a wrong reading of bytes is full of. */
const CONTROLS = /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f\x7f-\x9f]/;

/**
 * A line of UTF-16 that was read a byte at a time. Its line ends have kept their meaning, so the other half of each,
 * a NUL, is left at the start (little-endian) or the end (big-endian) of a line.
 */
export function utf16ReadAsBytes(line: string, encoding: string, { codes }: ByteTable): Piece[] {
  const bytes = new Uint8Array(line.length);
  for (let index = 0; index < line.length; index++) {
    const unit = line.charCodeAt(index);
    if (unit >= 0x80 && codes[unit] === 0) return [];
    bytes[index] = unit < 0x80 ? unit : codes[unit];
  }
  const stray = bytes.length % 2;
  const littleEndian = encoding === 'utf-16le';
  if (stray && bytes.at(littleEndian ? 0 : -1) !== 0) return [];
  const text = decodeAll(
    getCodec(encoding),
    littleEndian ? bytes.subarray(stray) : bytes.subarray(0, bytes.length - stray),
  );
  if (hasInvalid(text) || CONTROLS.test(text)) return [];
  const widths = Array.from(text, (character) => 2 * character.length);
  if (text !== '') widths[littleEndian ? 0 : widths.length - 1] += stray;
  return [{ from: 0, to: line.length, text, judged: text, widths, fee: 0 }];
}

function runAsBytes(run: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * run.length));
  for (let index = 0; index < run.length; index++) view.setUint16(2 * index, run.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Bytes that were read two at a time, as UTF-16. A zero byte is no text, so no such character is below U+0100. */
export function bytesReadAsUtf16(line: string, writtenAs: string, encoding: string): Piece[] {
  const pieces: Piece[] = [];
  for (const { 0: run, index } of line.matchAll(/[^\0-\xff\ufffd\ufeff]{3,}/g)) {
    const bytes = runAsBytes(run, encoding === 'utf-16le');
    const { text, starts, ends } = getCodec(writtenAs).createDecoder({ offset: 0, state: 0 }).decode(bytes, true);
    if (hasInvalid(text) || CONTROLS.test(text) || hasInvalid(run)) continue;
    const piece = emptyPiece(index);
    for (const character of text) {
      const unit = piece.text.length;
      extend(piece, character, Math.ceil(ends[unit] / 2) - Math.ceil(starts[unit] / 2));
    }
    pieces.push(piece);
  }
  return pieces;
}

import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { isUtf8Within, wholeLength } from '../../1-text/utf8';

export const BLOCK_SIZE = 256 * 1024;
const CUT_REACH = 4096;

/** No double-byte set has these as a further byte of a character. */
export function isSeparator(byte: number): boolean {
  return byte < 0x30 || (byte >= 0x3a && byte < 0x40);
}

/** No double-byte set has a character that goes on after one of these. In GB18030 one may go on after a digit. */
export function endsCharacter(byte: number): boolean {
  return byte < 0x30 || (byte >= 0x3a && byte < 0x80);
}

/** The same bytes with Buffer's quick searches and conversions. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export interface Block {
  /** Valid until the next block is read. */
  bytes: Buffer;
  offset: number;
}

/** Where the bytes beyond ASCII start that a block ends with. It reads four at a time, as they may be all of it. */
function lastRunStart(bytes: Buffer): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let start = bytes.length;
  while (start >= 4 && (~words.getInt32(start - 4, true) & 0x80808080) === 0) start -= 4;
  while (start > 0 && bytes[start - 1] >= 0x80) start--;
  return start;
}

function bestCut(bytes: Buffer): number {
  const from = Math.max(0, bytes.length - CUT_REACH);
  const tail = bytes.subarray(from);
  const after = tail.lastIndexOf(0x0a) + 1 || tail.findLastIndex(isSeparator) + 1;
  if (after > 0) return from + after;
  if (isUtf8Within(tail)) return wholeLength(bytes);
  const afterAscii = tail.findLastIndex(endsCharacter) + 1;
  // Double-byte text with no ASCII at all stays in step only if it is cut after whole pairs.
  return afterAscii > 0 ? from + afterAscii : bytes.length - ((bytes.length - lastRunStart(bytes)) % 2);
}

/** Reads a range in blocks that end after a line or a word where they can, or else after a character. */
export function* blocksOf(source: ByteSource, { start, end }: ByteRange): Generator<Block> {
  const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(BLOCK_SIZE, end - start)));
  for (let offset = start; offset < end; ) {
    const read = buffer.subarray(0, source.readInto(buffer.subarray(0, end - offset), offset));
    if (read.length === 0) return;
    const bytes = offset + read.length < end ? read.subarray(0, bestCut(read)) : read;
    yield { bytes, offset };
    offset += bytes.length;
  }
}

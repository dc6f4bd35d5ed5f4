import type { ByteRange } from './byte-source';

export function isLineEnd(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d;
}

/** The line that holds a range, without its line end. */
export function lineAround(bytes: Uint8Array, range: ByteRange): ByteRange {
  let { start, end } = range;
  while (start > 0 && !isLineEnd(bytes[start - 1])) start--;
  while (end < bytes.length && !isLineEnd(bytes[end])) end++;
  return { start, end };
}

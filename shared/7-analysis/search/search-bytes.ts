import type { ByteRange, ByteSource } from '../../1-text/byte-source';

/** A place where the bytes were found, as indices into a buffer that also holds what is around them. */
export interface ByteMatch extends ByteRange {
  buffer: Uint8Array;
  index: number;
}

/** Enough bytes on either side of a match to show it in context. */
export const BYTE_MARGIN = 256;

/** The matches that start in the range, without overlaps, a chunk at a time. The buffer is used again for the next. */
export function* searchBytes(
  source: ByteSource,
  sought: Uint8Array,
  range: ByteRange,
  chunkSize: number,
): Generator<{ matches: ByteMatch[]; reached: number }> {
  const room = Buffer.allocUnsafe(Math.min(source.size, chunkSize + sought.length + 2 * BYTE_MARGIN));
  const needle = sought.length === 1 ? sought[0] : sought;
  for (let offset = range.start; offset < range.end; ) {
    const first = Math.max(0, offset - BYTE_MARGIN);
    const buffer = room.subarray(0, source.readInto(room, first));
    const chunkEnd = Math.min(range.end, offset + chunkSize);
    const matches: ByteMatch[] = [];
    let index = buffer.indexOf(needle, offset - first);
    while (index >= 0 && first + index < chunkEnd) {
      matches.push({ start: first + index, end: first + index + sought.length, buffer, index });
      index = buffer.indexOf(needle, index + sought.length);
    }
    offset = Math.max(chunkEnd, matches.at(-1)?.end ?? 0);
    yield { matches, reached: chunkEnd };
  }
}

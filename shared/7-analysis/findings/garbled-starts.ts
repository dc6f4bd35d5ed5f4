// Where garbled places start, from the bytes alone: the repair's kernel blanks each, so each is a run that differs.
import { Buffer, isUtf8 } from 'node:buffer';
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import type { Blanker } from '../../4-steps/mojibake/sieve/blanker';

/**
 * For a range that is read as UTF-8, and that no step changes. `rest` is the parts of the range that have to be decoded.
 * A space inside a place splits its run, so the caller compares the number with the scan's.
 */
export function garbledStarts(
  source: ByteSource,
  blanker: Blanker,
  range: ByteRange,
): { starts: number[]; rest: ByteRange[] } | undefined {
  const read = readRange(source, range.start, range.end);
  const first = read.indexOf(0x0a) + 1;
  const lines = Buffer.from(read.buffer, read.byteOffset + first, read.lastIndexOf(0x0a) + 1 - first);
  if (lines.length === 0 || !isUtf8(lines)) return undefined;
  const origin = range.start + first;
  const { bytes, unsettled } = blanker.blank(lines, origin);
  for (const { start, end } of unsettled) lines.copy(bytes, start, start, end);
  const starts: number[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (bytes[at] === lines[at]) continue;
    starts.push(origin + at);
    while (at < lines.length && bytes[at] !== lines[at]) at++;
  }
  const rest = [
    { start: range.start, end: origin },
    ...unsettled.map(({ start, end }) => ({ start: origin + start, end: origin + end })),
    { start: origin + lines.length, end: range.end },
  ];
  return { starts, rest: rest.filter(({ start, end }) => start < end) };
}

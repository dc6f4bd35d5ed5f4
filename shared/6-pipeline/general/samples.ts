import { isAscii } from 'node:buffer';
import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { unionOf } from '../../1-text/byte-source';
import type { Recipe } from '../../5-recipe/recipe';
import { streamText, textWithin, withContext } from './read-text';

const SAMPLES = 16;
const SAMPLE_SIZE = 16 * 1024;
/** How far each sample moves on to find something other than ASCII. */
const SEARCH_REACH = 1024 * 1024;
/** A sample starts this far before what it was moved to, to take in the start of that line. */
const LEAD_IN = 1024;

export function firstNonAscii(source: ByteSource, { start, end }: ByteRange, onRead?: () => void): number | undefined {
  const buffer = new Uint8Array(Math.min(end - start, 4 * SAMPLE_SIZE));
  for (let offset = start; offset < end; offset += buffer.length) {
    onRead?.();
    const bytes = buffer.subarray(0, source.readInto(buffer.subarray(0, end - offset), offset));
    if (!isAscii(bytes)) return offset + bytes.findIndex((byte) => byte >= 0x80);
  }
  return undefined;
}

export function sampleAround(offset: number): ByteRange {
  const start = Math.max(0, offset - LEAD_IN);
  return { start, end: start + SAMPLE_SIZE };
}

/** A small file whole; else ranges spread over it, each moved to where there is more than ASCII. */
export function sampleRanges(source: ByteSource): ByteRange[] {
  if (source.size <= SAMPLES * SAMPLE_SIZE) return [{ start: 0, end: source.size }];
  return Array.from({ length: SAMPLES }, (_, index) => {
    const start = Math.floor((source.size * index) / SAMPLES);
    const end = Math.floor((source.size * (index + 1)) / SAMPLES);
    const found = firstNonAscii(source, { start, end: Math.min(end, start + SEARCH_REACH) });
    const from = Math.min(Math.max(start, sampleAround(found ?? start).start), end - SAMPLE_SIZE);
    return { start: from, end: from + SAMPLE_SIZE };
  });
}

/** Steps need context around each range. Where those overlap, one pass reads them all. */
function readRanges(source: ByteSource, recipe: Recipe, ranges: readonly ByteRange[]): string[] {
  const texts = ranges.map(() => '');
  for (const { start, end } of unionOf(ranges.map((range) => withContext(source, recipe, range)))) {
    const inside = ranges.filter((range) => range.start >= start && range.start <= end);
    const span = {
      start: Math.min(...inside.map((range) => range.start)),
      end: Math.max(...inside.map((range) => range.end)),
    };
    for (const piece of streamText(source, recipe, span)) {
      for (const range of inside) texts[ranges.indexOf(range)] += textWithin(piece, range).text;
    }
  }
  return texts;
}

/** Text to plan a repair from. Lines cut by a sample's edges are left out where they are short. */
export function sampleText(source: ByteSource, recipe: Recipe, ranges: ByteRange[] = sampleRanges(source)): string[] {
  return readRanges(source, recipe, ranges).map((text, index) => {
    const range = ranges[index];
    const firstLineEnd = range.start > 0 ? text.indexOf('\n') + 1 : 0;
    const lastLineEnd = range.end < source.size ? text.lastIndexOf('\n') + 1 : text.length;
    const from = firstLineEnd < LEAD_IN / 4 ? firstLineEnd : 0;
    return text.slice(from, text.length - lastLineEnd < LEAD_IN / 4 ? lastLineEnd : text.length);
  });
}

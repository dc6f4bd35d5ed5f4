// Reasons to think that a conversion's text is wrong, though each character of it can be written.

import { isAscii } from 'node:buffer';
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import type { Watch } from '../../1-text/task-context';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { fontNamed } from '../../2-codecs/fonts/font';
import type { Recipe } from '../../5-recipe/recipe';
import { sampleRanges, sampleText } from '../../6-pipeline/general/samples';
import type { Circumstances, Misgivings } from './remnants';

const BLOCK_SIZE = 256 * 1024;
/** A repair takes longer than searching this much of its result. */
const WHOLE_AFTER_REPAIR = 4 * 1024 * 1024;

const GLIMPSE_SIZE = 2048;

/** A small file whole. A big one converts far faster than it is searched, so it gets little of it. */
function glimpsesOf(source: ByteSource): ByteRange[] {
  const ranges = sampleRanges(source);
  if (ranges.length === 1) return ranges;
  return ranges.filter((_, index) => index % 2 === 0).map(({ start }) => ({ start, end: start + GLIMPSE_SIZE }));
}

function blocksOf({ size }: ByteSource): ByteRange[] {
  return Array.from({ length: Math.ceil(size / BLOCK_SIZE) }, (_, index) => ({
    start: index * BLOCK_SIZE,
    end: Math.min(size, (index + 1) * BLOCK_SIZE),
  }));
}

const lengthOf = (ranges: readonly ByteRange[]): number => ranges.reduce((sum, { start, end }) => sum + end - start, 0);

function isPlainAscii(source: ByteSource, { read }: Recipe, ranges: readonly ByteRange[]): boolean {
  if (!findEncoding(read.encoding)?.asciiCompatible) return false;
  return ranges.every(({ start, end }) => isAscii(readRange(source, start, end)));
}

/** `source` has the recipe's byte edits. */
export async function findMisgivings(
  source: ByteSource,
  recipe: Recipe,
  circumstances: Circumstances,
  watch: Watch,
): Promise<Misgivings> {
  const { from, repair, thorough, samplesBeforeRepair: before } = circumstances;
  const isPlain = !repair && !thorough;
  const sampled = isPlain ? glimpsesOf(source) : sampleRanges(source);
  const ranges = thorough || (repair && source.size <= WHOLE_AFTER_REPAIR) ? blocksOf(source) : sampled;
  const bytesInspected = lengthOf(ranges);
  const none = { warnings: [], bytesInspected };
  if (!repair && !circumstances.unescape && isPlainAscii(source, recipe, ranges)) return none;
  // A repair makes up for a wrong reading, and a font is no encoding that detection could confirm.
  if (from !== undefined && !repair && !fontNamed(from)) {
    const { describeMisstatement } = await import('./check-stated');
    const misstatement = await describeMisstatement(source, recipe.read, sampled);
    // Whatever else is odd follows from that.
    if (misstatement) return { warnings: [misstatement], bytesInspected };
  }
  const fresh = sampleText(source, recipe, sampled);
  // What was learnt of samples is remembered by their identity, and most repairs change nothing.
  const samples =
    before?.length === fresh.length && before.every((text, index) => text === fresh[index]) ? before : fresh;
  if (isPlain && !(await (await import('./first-look')).deservesSearch(source, recipe, samples))) return none;
  const { findRemnants } = await import('./remnants');
  return findRemnants(source, recipe, { ranges, samples }, circumstances, watch);
}

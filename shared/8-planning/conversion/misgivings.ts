// Reasons to think that a conversion's text is wrong, though each character of it can be written.

import { isAscii } from 'node:buffer';
import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import type { Watch } from '../../1-text/task-context';
import { findEncoding } from '../../2-codecs/base/catalogue';
import { fontNamed } from '../../2-codecs/fonts/font';
import type { Recipe } from '../../5-recipe/recipe';
import { sampleRanges } from '../../6-pipeline/general/samples';
import type { Circumstances, Misgivings } from './remnants';

const BLOCK_SIZE = 256 * 1024;
/** A repair takes longer than searching this much of its result. */
const WHOLE_AFTER_REPAIR = 4 * 1024 * 1024;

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
  const { from, repair, thorough } = circumstances;
  const whole = thorough || (repair && source.size <= WHOLE_AFTER_REPAIR);
  const ranges = whole ? blocksOf(source) : sampleRanges(source);
  const bytesInspected = lengthOf(ranges);
  if (!repair && !circumstances.unescape && isPlainAscii(source, recipe, ranges))
    return { warnings: [], bytesInspected };
  // A repair makes up for a wrong reading, and a font is no encoding that detection could confirm.
  const stated = from !== undefined && !repair && !fontNamed(from);
  const misstatement = stated && (await (await import('./check-stated')).describeMisstatement(source, recipe.read));
  // Whatever else is odd follows from that.
  if (misstatement) return { warnings: [misstatement], bytesInspected };
  const mustSearch = repair || thorough || (await (await import('./first-look')).deservesSearch(source, recipe));
  if (!mustSearch) return { warnings: [], bytesInspected };
  const { findRemnants } = await import('./remnants');
  return findRemnants(source, recipe, ranges, circumstances, watch);
}

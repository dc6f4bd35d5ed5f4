import type { ByteRange } from '../../../../shared/1-text/byte-source';
import { Blanker } from '../../../../shared/4-steps/mojibake/sieve/blanker';
import { isMixed } from '../../../../shared/5-recipe/reading';
import { keepsToPlaces, markedRangeTest } from '../../../../shared/6-pipeline/tuned/step-reach';
import type { FindingType } from '../../../../shared/7-analysis/findings/finding';
import { garbledStarts } from '../../../../shared/7-analysis/findings/garbled-starts';
import { CELL_FINDING_TYPES } from '../../../../shared/7-analysis/findings/marks';
import type { Located } from '../../3-scan/column-sums';
import { sightingReader, worthReading } from '../../3-scan/find-findings';
import type { Scanner } from '../../3-scan/scanner';

/** No finding of a cell is a line ending, so it does not matter which is usual. */
const USUAL = 'lf';

/** Gives the findings in the cells of a block, in order. It decodes only the short ranges that hold them. */
export function damageReader(scanner: Scanner): (block: number) => Located[] {
  const { source, recipe, plan, index } = scanner;
  const read = sightingReader(scanner, USUAL);
  const isPlain = recipe.read.encoding === 'utf-8' && !isMixed(recipe.read) && !recipe.read.recordLength;
  const blanker = isPlain && keepsToPlaces(recipe) ? Blanker.of(plan.repair) : undefined;
  const isEdited = markedRangeTest(recipe);

  const readAll = (ranges: readonly ByteRange[], types: readonly FindingType[]): Located[] => {
    let passed = 0;
    return ranges.flatMap(({ start, end }) => {
      if (end <= passed) return [];
      const range = worthReading(scanner, { start: Math.max(start, passed), end });
      passed = range.end;
      return read(range, types);
    });
  };

  /** Garbled places can be in every row, where decoding would be ten times slower. */
  const garbledIn = (block: number, count: number): Located[] | undefined => {
    const whole = index.rangeOf(block);
    const places = count > 0 && blanker && !isEdited(whole) && garbledStarts(source, blanker, whole);
    if (!places) return undefined;
    const settled = places.starts.map((offset): Located => ({ type: 'mojibake', offset }));
    const found = settled.concat(places.rest.flatMap((range) => read(range, ['mojibake'])));
    return found.length === count ? found : undefined;
  };

  return (block) => {
    const counts = scanner.countsOf(block);
    const quick = garbledIn(block, counts.mojibake);
    const types = CELL_FINDING_TYPES.filter((type) => counts[type] > 0 && !(quick && type === 'mojibake'));
    if (types.length > 0 && !scanner.findingRanges.has(block)) scanner.scanBlock(block);
    const others = readAll(scanner.rangesWith(block, types, USUAL), types);
    scanner.findingRanges.delete(block);
    return others.concat(quick ?? []).sort((a, b) => a.offset - b.offset);
  };
}

import { GarbledReader } from '../../../../shared/7-analysis/findings/garbled-reader';
import { listSightings } from '../../../../shared/7-analysis/findings/list-findings';
import { CELL_FINDING_TYPES } from '../../../../shared/7-analysis/findings/marks';
import type { Located } from '../../3-scan/column-sums';
import { rangesWorthReading, sightingReader } from '../../3-scan/find-findings';
import type { Scanner } from '../../3-scan/scanner';

/** No finding of a cell is a line ending, so it does not matter which is usual. */
const USUAL = 'lf';

/** Gives the findings in the cells of a block, in order. It decodes only the short ranges that hold them. */
export function damageReader(scanner: Scanner): (block: number) => Located[] {
  const { source, recipe, plan, index } = scanner;
  const read = sightingReader(scanner, USUAL);
  const garbled = GarbledReader.of(source, recipe, plan.repair);

  /** Garbled places can be in every row, where decoding would be ten times slower. */
  const garbledIn = (block: number): Located[] | undefined => {
    const range = index.rangeOf(block);
    const settled = garbled?.fromBytes(range);
    if (!settled) return undefined;
    const starts = settled.starts().map((offset): Located => ({ type: 'mojibake', offset }));
    const rest = [...settled.unsettled()].flatMap((lines) =>
      listSightings(lines, range, { reading: recipe.read, plan }),
    );
    return starts.concat(rest.filter(({ type }) => type === 'mojibake'));
  };

  return (block) => {
    const counts = scanner.countsOf(block);
    const quick = counts.mojibake > 0 ? garbledIn(block) : undefined;
    const types = CELL_FINDING_TYPES.filter((type) => counts[type] > 0 && !(quick && type === 'mojibake'));
    if (types.length > 0 && !scanner.findingRanges.has(block)) scanner.scanBlock(block);
    const ranges = [...rangesWorthReading(scanner, scanner.rangesWith(block, types, USUAL))];
    const others: Located[] = ranges.flatMap((range) => read(range, types));
    scanner.findingRanges.delete(block);
    return others.concat(quick ?? []).sort((a, b) => a.offset - b.offset);
  };
}

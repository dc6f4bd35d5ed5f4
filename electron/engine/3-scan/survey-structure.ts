// What only a reader from the start can know of a file's structure.

import type { Watch } from '../../../shared/1-text/task-context';
import { tableOf } from '../../../shared/3-syntax/format';
import { describeFlaw } from '../../../shared/6-pipeline/general/describe-structure';
import { FlawFinder } from '../../../shared/6-pipeline/general/flaw-finder';
import { cellLocator } from '../../../shared/6-pipeline/general/locate-cells';
import { followerAt, patient } from '../../../shared/6-pipeline/general/syntax-at';
import { countOf, usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import { CELL_FINDING_TYPES } from '../../../shared/7-analysis/findings/marks';
import type { ColumnDamage, StructureSurvey } from '../../../shared/7-analysis/findings/structure-survey';
import { sightingsInBlock } from './find-findings';
import type { Scanner } from './scanner';

/** Placing a finding means reading its block again, so of more blocks than this, some stand for all. */
const MOST_BLOCKS_SUMMED = 64;

export function damagedBlocks(scanner: Scanner): number[] {
  const usual = usualLineEnding(scanner.index.counts());
  return Array.from({ length: scanner.index.blocks }, (_, block) => block).filter((block) => {
    const counts = scanner.countsOf(block);
    return CELL_FINDING_TYPES.some((type) => countOf(counts, type, usual) > 0);
  });
}

/** The findings of some blocks. `onBlock` gets the sums so far. */
export function sumByColumn(
  scanner: Scanner,
  blocks: readonly number[],
  onBlock?: (sums: Iterable<ColumnDamage>) => void,
): ColumnDamage[] {
  const { source, recipe, index } = scanner;
  const usual = usualLineEnding(index.counts());
  const locate = cellLocator(source, recipe, scanner.checkpoints);
  const columns = new Map<number, ColumnDamage>();
  for (const block of blocks) {
    for (const { type, offset } of sightingsInBlock(scanner, block, CELL_FINDING_TYPES, usual)) {
      const { column = 1, columnName } = locate(offset) ?? {};
      const sum = columns.get(column) ?? { column, counts: {} };
      columns.set(column, sum);
      sum.columnName ??= columnName;
      sum.counts[type] = (sum.counts[type] ?? 0) + 1;
    }
    onBlock?.(columns.values());
  }
  return [...columns.values()].sort((a, b) => a.column - b.column);
}

function sampleByColumn(scanner: Scanner): Pick<StructureSurvey, 'columns' | 'columnsSampled'> {
  const damaged = damagedBlocks(scanner);
  const length = Math.min(damaged.length, MOST_BLOCKS_SUMMED);
  const summed = Array.from({ length }, (_, turn) => damaged[Math.floor((turn * damaged.length) / length)]);
  return { columns: sumByColumn(scanner, summed), columnsSampled: length < damaged.length };
}

/** Lexes the whole file, and leaves a checkpoint at the end of each block. */
export function findFlaw(
  { source, recipe, index }: Pick<Scanner, 'source' | 'recipe' | 'index'>,
  watch: Watch,
): StructureSurvey['malformed'] {
  const { format } = recipe;
  if (!format) return undefined;
  const flaws = new FlawFinder(recipe, format);
  for (let block = 0; block < index.blocks; block++) {
    watch.signal.throwIfAborted();
    flaws.follower.readTo(source, index.rangeOf(block).end);
    if (flaws.followsSource) index.syntaxMarks.note(block + 1, flaws.follower.point);
  }
  const check = (): void => watch.signal.throwIfAborted();
  if (!flaws.followsSource)
    followerAt(
      source,
      recipe.read,
      format,
      source.size,
      patient(source, recipe.read, format, check, index.checkpoints),
    );
  const flaw = flaws.finish().first;
  return flaw && { offset: flaw.offset, message: describeFlaw(flaw, format) };
}

export function surveyStructure(scanner: Scanner, watch: Watch): StructureSurvey {
  const malformed = findFlaw(scanner, watch);
  return { malformed, ...(tableOf(scanner.recipe.format) && sampleByColumn(scanner)) };
}

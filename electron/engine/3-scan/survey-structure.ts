// What only a reader from the start can know of a file's structure.

import type { Watch } from '../../../shared/1-text/task-context';
import { tableOf } from '../../../shared/3-syntax/format';
import { describeFlaw } from '../../../shared/6-pipeline/general/describe-structure';
import { FlawFinder } from '../../../shared/6-pipeline/general/flaw-finder';
import { cellLocator } from '../../../shared/6-pipeline/general/locate-cells';
import { followerAt, patient } from '../../../shared/6-pipeline/general/syntax-at';
import { countOf, usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import { FINDING_TYPE_NAMES, FINDING_TYPES } from '../../../shared/7-analysis/findings/finding';
import type { ColumnDamage, StructureSurvey } from '../../../shared/7-analysis/findings/structure-survey';
import { sightingsInBlock } from './find-findings';
import type { Scanner } from './scanner';

/** Placing a finding means reading its block again, so of more blocks than this, some stand for all. */
const MOST_BLOCKS_SUMMED = 64;
const SUMMED_TYPES = FINDING_TYPE_NAMES.filter((type) => {
  const { severity, kind } = FINDING_TYPES[type];
  return severity !== 'note' && kind !== 'line-ending' && kind !== 'declaration';
});

function sumByColumn(scanner: Scanner): Pick<StructureSurvey, 'columns' | 'columnsSampled'> {
  const { source, recipe, index } = scanner;
  const usual = usualLineEnding(index.counts());
  const damaged = Array.from({ length: index.blocks }, (_, block) => block).filter((block) => {
    const counts = scanner.countsOf(block);
    return SUMMED_TYPES.some((type) => countOf(counts, type, usual) > 0);
  });
  const summed = Math.min(damaged.length, MOST_BLOCKS_SUMMED);
  const locate = cellLocator(source, recipe, scanner.checkpoints);
  const columns = new Map<number, ColumnDamage>();
  for (let turn = 0; turn < summed; turn++) {
    const block = damaged[Math.floor((turn * damaged.length) / summed)];
    for (const { type, offset } of sightingsInBlock(scanner, block, SUMMED_TYPES, usual)) {
      const { column = 1, columnName } = locate(offset) ?? {};
      const sum = columns.get(column) ?? { column, counts: {} };
      columns.set(column, sum);
      sum.columnName ??= columnName;
      sum.counts[type] = (sum.counts[type] ?? 0) + 1;
    }
  }
  return {
    columns: [...columns.values()].sort((a, b) => a.column - b.column),
    columnsSampled: summed < damaged.length,
  };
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
  return { malformed, ...(tableOf(scanner.recipe.format) && sumByColumn(scanner)) };
}

// What only a reader from the start can know of a file's structure.

import type { ByteRange } from '../../../shared/1-text/byte-source';
import type { Watch } from '../../../shared/1-text/task-context';
import { tableOf } from '../../../shared/3-syntax/format';
import { describeFlaw } from '../../../shared/6-pipeline/general/describe-structure';
import { FlawFinder } from '../../../shared/6-pipeline/general/flaw-finder';
import { followerAt, patient } from '../../../shared/6-pipeline/general/syntax-at';
import { usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import { CELL_FINDING_TYPES } from '../../../shared/7-analysis/findings/marks';
import type { ColumnDamage, StructureSurvey } from '../../../shared/7-analysis/findings/structure-survey';
import { columnSums } from './column-sums';
import { rangesWorthReading, sightingReader } from './find-findings';
import type { Scanner } from './scanner';

/** Placing a finding means reading its text again, so of more bytes than this, samples stand for all. */
const MOST_BYTES_SUMMED = 2 * 1024 * 1024;
const SAMPLES = { count: 64, size: 8 * 1024 };

/** In order. All damage starts in these. */
function damagedRanges(scanner: Scanner): ByteRange[] {
  const usual = usualLineEnding(scanner.index.counts());
  const blocks = Array.from({ length: scanner.index.blocks }, (_, block) => block);
  return blocks.flatMap((block) => [
    ...rangesWorthReading(scanner, scanner.rangesWith(block, CELL_FINDING_TYPES, usual)),
  ]);
}

function sumByColumn(scanner: Scanner, ranges: readonly ByteRange[]): ColumnDamage[] {
  const read = sightingReader(scanner, usualLineEnding(scanner.index.counts()));
  const sums = columnSums(scanner);
  for (const range of ranges) sums.add(read(range, CELL_FINDING_TYPES));
  return sums.list();
}

function bytesIn(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Spread evenly over the ranges' bytes. */
function samplesOf(ranges: readonly ByteRange[]): ByteRange[] {
  const interval = Math.ceil(bytesIn(ranges) / SAMPLES.count);
  const samples: ByteRange[] = [];
  let passed = 0;
  for (const { start, end } of ranges) {
    for (let from = start - (passed % interval); from < end; from += interval) {
      const sample = { start: Math.max(start, from), end: Math.min(end, from + SAMPLES.size) };
      if (sample.start < sample.end) samples.push(sample);
    }
    passed += end - start;
  }
  return samples;
}

function sampleByColumn(scanner: Scanner): Pick<StructureSurvey, 'columns' | 'columnsSampled'> {
  const damaged = damagedRanges(scanner);
  const columnsSampled = bytesIn(damaged) > MOST_BYTES_SUMMED;
  return { columns: sumByColumn(scanner, columnsSampled ? samplesOf(damaged) : damaged), columnsSampled };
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

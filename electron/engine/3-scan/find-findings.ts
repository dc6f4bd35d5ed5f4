import type { ByteRange } from '../../../shared/1-text/byte-source';
import { keptLineEndTest } from '../../../shared/6-pipeline/general/kept-line-ends';
import { cellLocator } from '../../../shared/6-pipeline/general/locate-cells';
import { readWithContext, withContext } from '../../../shared/6-pipeline/general/read-text';
import type { Checkpoints } from '../../../shared/6-pipeline/general/resume';
import { usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import type { Finding, FindingType, LineEnding, ScanSummary } from '../../../shared/7-analysis/findings/finding';
import { listSightings, type Sighting } from '../../../shared/7-analysis/findings/list-findings';
import { doubterOf } from '../../../shared/7-analysis/findings/plan';
import { lineFollower } from './lines';
import type { Scanner } from './scanner';

export interface FindingsQuery {
  offset: number;
  direction: 'forward' | 'backward';
  types: readonly FindingType[];
  limit: number;
}

/** Where findings are many, this much is read at a time. */
const PART_SIZE = 16 * 1024;

type SightingReader = (range: ByteRange, types: readonly FindingType[], firstLine?: number) => Sighting[];

/** Quickest for ranges in order. With `most`, the first so many of each type in a range are enough. */
export function sightingReader(scanner: Scanner, usual: LineEnding, most?: number): SightingReader {
  const { source, recipe, plan, checkpoints } = scanner;
  const doubter = doubterOf(plan, source, recipe);
  const isKept = keptLineEndTest(source, recipe, checkpoints);
  return (range, types, firstLine) => {
    const text = readWithContext(source, recipe, range, { checkpoints });
    const sightings = listSightings(text, range, { reading: recipe.read, plan, doubter, usual, most, firstLine });
    return sightings.filter(({ type, offset }) => types.includes(type) && !(type === 'line-ending' && isKept(offset)));
  };
}

/** Reads the block only if its counts say that there is something to find. */
export function sightingsInBlock(
  scanner: Scanner,
  block: number,
  types: readonly FindingType[],
  usual: LineEnding,
): Sighting[] {
  const { index } = scanner;
  if (scanner.rangesWith(block, types, usual).length === 0) return [];
  return sightingReader(scanner, usual)(index.rangeOf(block), types, index.firstLine(block));
}

/** A range of a very long line costs as much as its context, so it may as well take the ranges after it along. */
function worthReading({ source, recipe, index }: Scanner, range: ByteRange): ByteRange {
  const context = withContext(source, recipe, range);
  const extra = context.end - context.start - (range.end - range.start);
  if (extra < PART_SIZE) return range;
  const { end } = index.rangeOf(index.blockAt(range.start));
  return { start: range.start, end: Math.min(end, range.end + 2 * extra) };
}

/** Ranges in order, each with those that it may as well take along. */
export function* rangesWorthReading(scanner: Scanner, ranges: Iterable<ByteRange>): Iterable<ByteRange> {
  let passed = -1;
  for (const { start, end } of ranges) {
    if (end <= passed) continue;
    const range = worthReading(scanner, { start: Math.max(start, passed), end });
    passed = range.end;
    yield range;
  }
}

function withCells(findings: Finding[], { source, recipe }: Scanner, checkpoints: Checkpoints): Finding[] {
  const locate = cellLocator(source, recipe, checkpoints);
  for (const finding of [...findings].sort((a, b) => a.offset - b.offset))
    Object.assign(finding, locate(finding.offset));
  return findings;
}

/** The findings from an offset on, or those before it, nearest first. */
export function findFindings(scanner: Scanner, { offset, direction, types, limit }: FindingsQuery): Finding[] {
  const { index } = scanner;
  const forward = direction === 'forward';
  const first = index.blockAt(offset);
  if (first < 0) return [];
  scanner.countsOf(first);
  const usual = usualLineEnding(index.counts());
  const found: Finding[] = [];
  for (let block = first; block >= 0 && block < index.blocks && found.length < limit; block += forward ? 1 : -1) {
    const sightings = sightingsInBlock(scanner, block, types, usual).filter(
      (sighting) => sighting.offset >= offset === forward,
    );
    if (!forward) sightings.reverse();
    found.push(...sightings.slice(0, limit - found.length).map((sighting) => sighting.describe(true)));
  }
  // The window must not wait while the rows of a huge table are counted.
  return withCells(found, scanner, index.checkpoints);
}

/** Shares a limit among the types, so that a thousand notes do not crowd out one invalid byte. */
function fairShares(counts: ScanSummary['counts'], limit: number): Map<FindingType, number> {
  const rarestFirst = (Object.entries(counts) as [FindingType, number][]).sort((a, b) => a[1] - b[1]);
  const shares = new Map<FindingType, number>();
  let left = limit;
  for (const [type, count] of rarestFirst) {
    const share = Math.min(count, Math.ceil(left / (rarestFirst.length - shares.size)));
    shares.set(type, share);
    left -= share;
  }
  return shares;
}

/** The first findings of each type, by offset, at most `limit` in all. */
export function firstFindings(scanner: Scanner, counts: ScanSummary['counts'], limit: number): Finding[] {
  const shares = fairShares(counts, limit);
  const usual = usualLineEnding(scanner.index.counts());
  const read = sightingReader(scanner, usual, limit);
  const lineOf = lineFollower(scanner);
  const found: Finding[] = [];
  let wanted = [...shares.keys()].filter((type) => shares.get(type));
  for (let block = 0, passed = -1; block < scanner.index.blocks && wanted.length > 0; ) {
    const next = scanner.rangesWith(block, wanted, usual).find(({ end }) => end > passed);
    if (!next) {
      block++;
      continue;
    }
    const start = Math.max(passed, next.start);
    const range = worthReading(scanner, { start, end: Math.min(next.end, start + PART_SIZE) });
    for (const sighting of read(range, wanted, lineOf(start))) {
      const share = shares.get(sighting.type) ?? 0;
      if (share === 0) continue;
      shares.set(sighting.type, share - 1);
      found.push(sighting.describe(true));
    }
    wanted = wanted.filter((type) => shares.get(type));
    passed = range.end;
  }
  return withCells(found, scanner, scanner.checkpoints);
}

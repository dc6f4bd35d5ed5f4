import type { ByteRange } from '../../../shared/1-text/byte-source';
import { keptLineEndTest } from '../../../shared/6-pipeline/general/kept-line-ends';
import { cellLocator } from '../../../shared/6-pipeline/general/locate-cells';
import { readWithContext } from '../../../shared/6-pipeline/general/read-text';
import type { Checkpoints } from '../../../shared/6-pipeline/general/resume';
import { countOf, usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import type { Finding, FindingType, LineEnding, ScanSummary } from '../../../shared/7-analysis/findings/finding';
import { listSightings, type Sighting } from '../../../shared/7-analysis/findings/list-findings';
import { doubterOf } from '../../../shared/7-analysis/findings/plan';
import type { Scanner } from './scanner';

export interface FindingsQuery {
  offset: number;
  direction: 'forward' | 'backward';
  types: readonly FindingType[];
  limit: number;
}

/** Of a block that is full of findings, this fraction is read first. */
const HEAD_SHARE = 32;

/** Reads the block only if its counts say that there is something to find. */
export function sightingsInBlock(
  scanner: Scanner,
  block: number,
  types: readonly FindingType[],
  usual: LineEnding,
  /** The first so many of each type are enough. */
  most?: number,
): Sighting[] {
  const counts = scanner.countsOf(block);
  if (types.every((type) => countOf(counts, type, usual) === 0)) return [];
  const whole = scanner.index.rangeOf(block);
  const head = { start: whole.start, end: whole.start + Math.ceil((whole.end - whole.start) / HEAD_SHARE) };
  if (most !== undefined && types.every((type) => countOf(counts, type, usual) >= 2 * HEAD_SHARE * most)) {
    const early = sightingsIn(scanner, block, head, types, usual, most);
    if (types.every((type) => early.filter((sighting) => sighting.type === type).length >= most)) return early;
  }
  return sightingsIn(scanner, block, whole, types, usual, most);
}

/** `range` starts where the block does. */
function sightingsIn(
  scanner: Scanner,
  block: number,
  range: ByteRange,
  types: readonly FindingType[],
  usual: LineEnding,
  most?: number,
): Sighting[] {
  const { source, recipe, index, plan } = scanner;
  const text = readWithContext(source, recipe, range, { checkpoints: scanner.checkpoints });
  const sightings = listSightings(text, range, {
    reading: recipe.read,
    plan,
    doubter: doubterOf(plan, source, recipe),
    usual,
    most,
    firstLine: index.firstLine(block),
  });
  const isKept = keptLineEndTest(source, recipe, scanner.checkpoints);
  return sightings.filter(({ type, offset }) => types.includes(type) && !(type === 'line-ending' && isKept(offset)));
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
  const found: Finding[] = [];
  for (let block = 0; block < scanner.index.blocks; block++) {
    const wanted = [...shares].filter(([, share]) => share > 0).map(([type]) => type);
    if (wanted.length === 0) break;
    for (const sighting of sightingsInBlock(scanner, block, wanted, usual, limit)) {
      const share = shares.get(sighting.type) ?? 0;
      if (share === 0) continue;
      shares.set(sighting.type, share - 1);
      found.push(sighting.describe(true));
    }
  }
  return withCells(found, scanner, scanner.checkpoints);
}

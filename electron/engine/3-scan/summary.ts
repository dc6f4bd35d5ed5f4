import { type Counts, countOf, lineEndsIn, usualLineEnding } from '../../../shared/7-analysis/findings/counts';
import {
  FINDING_TYPE_NAMES,
  type FindingType,
  type LineEnding,
  type ScanSummary,
  TYPES_WORST_FIRST,
} from '../../../shared/7-analysis/findings/finding';
import { fixesFor } from '../../../shared/7-analysis/findings/fixes';
import { sightingsInBlock } from './find-findings';
import type { Scanner } from './scanner';
import type { Causes } from './share';

const OVERVIEW_PARTS = 512;
/** In a file of up to this many blocks, a mark stands where its finding is, not all along the block. */
const MOST_EXACT_BLOCKS = 4;

function worst(types: readonly (FindingType | undefined)[]): FindingType | undefined {
  return TYPES_WORST_FIRST.find((type) => types.includes(type));
}

function presentCounts(counts: Counts, usual: LineEnding): ScanSummary['counts'] {
  const entries = FINDING_TYPE_NAMES.map((type) => [type, countOf(counts, type, usual)] as const);
  return Object.fromEntries(entries.filter(([, count]) => count > 0));
}

function blockOverview({ index }: Scanner, usual: LineEnding): ScanSummary['overview'] {
  const parts = Math.min(OVERVIEW_PARTS, index.blocks);
  const firstBlock = (part: number): number => Math.floor((part * index.blocks) / parts);
  return Array.from({ length: parts }, (_, part) => {
    const counts = index.counts(firstBlock(part), firstBlock(part + 1));
    return TYPES_WORST_FIRST.find((type) => countOf(counts, type, usual) > 0);
  });
}

function exactOverview(scanner: Scanner, usual: LineEnding): ScanSummary['overview'] {
  const { size, blocks } = scanner.index;
  const overview = new Array<FindingType | undefined>(Math.min(OVERVIEW_PARTS, size)).fill(undefined);
  for (let block = 0; block < blocks; block++) {
    for (const { type, offset } of sightingsInBlock(scanner, block, FINDING_TYPE_NAMES, usual)) {
      const part = Math.floor((offset / size) * overview.length);
      overview[part] = worst([overview[part], type]);
    }
  }
  return overview;
}

/** What the index holds so far. Only the window needs the overview. */
export function summarise(scanner: Scanner, causes: Causes, withOverview: boolean): ScanSummary {
  const { index, plan } = scanner;
  const total = index.counts();
  const usual = usualLineEnding(total);
  const counts = presentCounts(total, usual);
  let scanned = 0;
  for (let block = 0; block < index.blocks; block++) {
    if (index.isScanned(block)) scanned += index.rangeOf(block).end - index.rangeOf(block).start;
  }
  const complete = scanned === index.size;
  const overview = complete && index.blocks <= MOST_EXACT_BLOCKS ? exactOverview : blockOverview;
  return {
    scanned,
    size: index.size,
    complete,
    counts,
    fixes: fixesFor(counts, plan, usual),
    causes,
    lineEndings: { lf: total.lf, crlf: total.crlf, cr: total.cr, nel: total.nel },
    lines: lineEndsIn(total) + (complete && plan.openLastLine ? 1 : 0),
    overview: withOverview ? overview(scanner, usual) : [],
  };
}

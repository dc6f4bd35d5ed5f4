import { FINDING_TYPE_NAMES, type FindingType, LINE_ENDINGS, type LineEnding } from './finding';

/** Of the line endings, those that are part of a quoted cell or a string. */
const KEPT = ['kept-lf', 'kept-crlf', 'kept-cr', 'kept-nel'] as const;

/** What is counted in each stretch of a file. Odd line endings are worked out from the whole file's. */
export const COUNTERS = [...FINDING_TYPE_NAMES, ...LINE_ENDINGS, ...KEPT] as const;
export type Counter = FindingType | LineEnding;
export type Counts = Record<(typeof COUNTERS)[number], number>;

const NONE = Object.fromEntries(COUNTERS.map((counter) => [counter, 0])) as Counts;

export function noCounts(): Counts {
  return { ...NONE };
}

export function lineEndsIn(counts: Counts): number {
  return LINE_ENDINGS.reduce((sum, ending) => sum + counts[ending], 0);
}

function ownLineEnds(counts: Counts, ending: LineEnding): number {
  return Math.max(0, counts[ending] - counts[`kept-${ending}`]);
}

export function usualLineEnding(counts: Counts): LineEnding {
  return LINE_ENDINGS.reduce((best, ending) =>
    ownLineEnds(counts, ending) > ownLineEnds(counts, best) ? ending : best,
  );
}

export function countOf(counts: Counts, type: FindingType, usual: LineEnding): number {
  if (type !== 'line-ending') return counts[type];
  return LINE_ENDINGS.reduce((sum, ending) => sum + (ending === usual ? 0 : ownLineEnds(counts, ending)), 0);
}

export function isLineEnding(counter: Counter): counter is LineEnding {
  return (LINE_ENDINGS as readonly Counter[]).includes(counter);
}

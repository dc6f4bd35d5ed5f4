import { FINDING_TYPE_NAMES, type FindingType, LINE_ENDINGS, type LineEnding } from './finding';

/** What is counted in each stretch of a file. Odd line endings are worked out from the whole file's. */
export const COUNTERS = [...FINDING_TYPE_NAMES, ...LINE_ENDINGS] as const;
export type Counter = (typeof COUNTERS)[number];
export type Counts = Record<Counter, number>;

export function noCounts(): Counts {
  return Object.fromEntries(COUNTERS.map((counter) => [counter, 0])) as Counts;
}

export function lineEndsIn(counts: Counts): number {
  return LINE_ENDINGS.reduce((sum, ending) => sum + counts[ending], 0);
}

export function usualLineEnding(counts: Counts): LineEnding {
  return LINE_ENDINGS.reduce((best, ending) => (counts[ending] > counts[best] ? ending : best));
}

export function countOf(counts: Counts, type: FindingType, usual: LineEnding): number {
  return type === 'line-ending' ? lineEndsIn(counts) - counts[usual] : counts[type];
}

export function isLineEnding(counter: Counter): counter is LineEnding {
  return (LINE_ENDINGS as readonly Counter[]).includes(counter);
}

// Short ranges that hold what was counted, so that listing it does not mean reading its whole block again.
import type { ByteRange } from '../../1-text/byte-source';
import type { Counter, Counts } from './counts';

/** Each thing that a counter counted starts in one of its ranges. Of a counter that is absent, nothing is known. */
export type FindingRanges = Partial<Record<Counter, ByteRange[]>>;

/** Counts any part of what has just been counted. It may count too many, and undefined is for "cannot tell". */
export type Recount = (part: ByteRange) => Counts | undefined;

/** In bytes: about a line. */
export const SHORTEST_RANGE = 256;

export class FindingLocator {
  readonly findingRanges: FindingRanges;

  constructor(
    private readonly sought: readonly Counter[],
    private readonly size: number,
  ) {
    this.findingRanges = Object.fromEntries(sought.map((counter) => [counter, []]));
  }

  add(counter: Counter, { start, end }: ByteRange): void {
    const ranges = this.findingRanges[counter];
    const last = ranges?.at(-1);
    if (last && start >= last.start && start <= last.end + this.size) last.end = Math.max(last.end, end);
    else ranges?.push({ start, end });
  }

  /** Halves a range for as long as what it holds is sparse. */
  narrow(range: ByteRange, counts: Counts | undefined, recount: Recount, among = this.sought): void {
    const { start, end } = range;
    const sparse = among.filter((counter) => {
      const isDense = !counts || counts[counter] * this.size >= end - start;
      if (isDense) this.add(counter, range);
      return !isDense && counts[counter] > 0;
    });
    if (sparse.length === 0) return;
    const middle = start + Math.floor((end - start) / 2);
    for (const half of [
      { start, end: middle },
      { start: middle, end },
    ])
      this.narrow(half, recount(half), recount, sparse);
  }
}

import { type ByteRange, unionOf } from '../../../1-text/byte-source';
import { isContinuation } from '../../../1-text/utf8';
import type { Placement } from '../../../1-text/wasm/kernel';
import type { SieveKernel } from './sieve-kernel';

const SPACE = 0x20;
/** In bytes, at most. */
const LINE_END = 2;
const ASTRAL_LEAD = 0xf0;

/** UTF-8 whose garbled places the kernel has found. It lies in the kernel's memory. */
export class Blanked {
  /** As long as the original, with spaces for garbled places and for unsettled lines. */
  readonly bytes: Buffer;
  /** The lines that only the finder can judge. In order. */
  unsettled: ByteRange[] = [];
  private readonly stamped: Buffer;
  private readonly stampedAt: number;

  constructor(
    private readonly kernel: SieveKernel,
    { start, end, output }: Placement,
    private readonly original: Buffer,
    unsettled: readonly ByteRange[],
  ) {
    kernel.exports.copyUnstamped(start, output, end - start);
    this.bytes = kernel.memory().subarray(start, end);
    this.stamped = kernel.memory().subarray(output, output + end - start);
    this.stampedAt = output;
    this.leave(unsettled);
  }

  /** Makes further lines unsettled. */
  leave(lines: readonly ByteRange[]): void {
    if (lines.length === 0) return;
    // Lines that follow one another are one run, with the line ends between them.
    const runs = unionOf([...this.unsettled, ...lines].map(({ start, end }) => ({ start, end: end + LINE_END })));
    this.unsettled = runs.map(({ start, end }) => ({ start, end: end - LINE_END }));
    for (const { start, end } of this.unsettled) {
      this.bytes.fill(SPACE, start, end);
      this.stamped.fill(SPACE, start, end);
    }
  }

  /** How many places of each cause start in a range. */
  causesIn({ start, end }: ByteRange): Record<string, number> {
    const { kernel, stampedAt } = this;
    const counts = kernel.causes.map((cause, number) => ({
      cause,
      count: kernel.exports.countStamps(stampedAt + start, stampedAt + end, number),
    }));
    return Object.fromEntries(counts.filter(({ count }) => count > 0).map(({ cause, count }) => [cause, count]));
  }

  startsIn({ start, end }: ByteRange): number[] {
    const starts: number[] = [];
    for (let at = start; at < end; at++) if (this.stamped[at] >= this.kernel.firstStamp) starts.push(at);
    return starts;
  }

  /** A line with one space for each unit of its places, where `bytes` has one for each byte. */
  textOf({ start, end }: ByteRange): string {
    const { bytes, original } = this;
    const kept = Buffer.allocUnsafe(end - start);
    let length = 0;
    for (let at = start; at < end; at++) {
      const isSurplus = bytes[at] === SPACE && isContinuation(original[at]) && original[at - 1] < ASTRAL_LEAD;
      if (!isSurplus) kept[length++] = bytes[at];
    }
    return kept.toString('utf8', 0, length);
  }
}

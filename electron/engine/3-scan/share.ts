import type { FindingRanges } from '../../../shared/7-analysis/findings/finding-ranges';
import type { Scanner, ScanParams } from './scanner';

export interface ShareParams extends ScanParams {
  /** One shared cell: the next block that no thread has taken. */
  nextBlock: Int32Array;
}

export type Causes = Record<string, number>;

/** What a thread has learnt that the index has no room for. */
export interface Share {
  causes: Causes;
  findingRanges: Map<number, FindingRanges>;
}

export function addCauses(sum: Causes, more: Causes): void {
  for (const [cause, count] of Object.entries(more)) sum[cause] = (sum[cause] ?? 0) + count;
}

/** Scans blocks until none is left, adding the causes of garbled text to `causes`. */
export function scanBlocks(scanner: Scanner, nextBlock: Int32Array, causes: Causes, afterBlock?: () => void): Share {
  const { index } = scanner;
  for (let block = Atomics.add(nextBlock, 0, 1); block < index.blocks; block = Atomics.add(nextBlock, 0, 1)) {
    // The index does not keep causes, so a block that has any is read again.
    if (index.isScanned(block) && scanner.countsOf(block).mojibake === 0) continue;
    addCauses(causes, scanner.scanBlock(block).causes);
    afterBlock?.();
  }
  return { causes, findingRanges: scanner.findingRanges };
}

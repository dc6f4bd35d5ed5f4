// The layout of what a scan learns. It is shared memory, so that any worker can read it while others write it.
import { COUNTERS } from '../../../shared/7-analysis/findings/counts';

const MIN_BLOCK_SIZE = 256 * 1024;
const MAX_BLOCKS = 65_536;

/** Each block has a row, which holds the counters and then these cells. */
export const SCANNED_CELL: number = COUNTERS.length;
export const RESUME_DISTANCE_CELL: number = SCANNED_CELL + 1;
export const RESUME_STATE_CELL: number = SCANNED_CELL + 2;
/** The lexer's point near the block's end: 1 once it is known, its distance, the decoder's state, and the lexer's. */
export const SYNTAX_CELLS: number = SCANNED_CELL + 3;
export const SYNTAX_LENGTH = 7;
export const ROW_CELLS: number = SYNTAX_CELLS + SYNTAX_LENGTH;

/** The memory starts with the block size, the length of the plan, and the plan as JSON. */
export const BLOCK_SIZE_CELL = 0;
export const PLAN_LENGTH_CELL = 1;
export const PLAN_START = 8;
export const ROWS_START = 32 * 1024;

/** An empty file has one too, for text that is typed into it. */
export function blocksIn(size: number, blockSize: number): number {
  return Math.max(1, Math.ceil(size / blockSize));
}

export function allocateScanMemory(
  size: number,
  blockSize: number = MIN_BLOCK_SIZE * Math.max(1, Math.ceil(size / MIN_BLOCK_SIZE / MAX_BLOCKS)),
): SharedArrayBuffer {
  const memory = new SharedArrayBuffer(ROWS_START + 4 * ROW_CELLS * blocksIn(size, blockSize));
  new Uint32Array(memory)[BLOCK_SIZE_CELL] = blockSize;
  return memory;
}

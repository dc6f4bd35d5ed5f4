import type { ByteRange } from '../../../shared/1-text/byte-source';
import type { ResumePoint } from '../../../shared/2-codecs/base/codec';
import type { Checkpoints } from '../../../shared/6-pipeline/general/resume';
import type { SyntaxMarks, SyntaxPoint } from '../../../shared/6-pipeline/general/syntax-follower';
import { COUNTERS, type Counts, noCounts } from '../../../shared/7-analysis/findings/counts';
import { LINE_ENDINGS } from '../../../shared/7-analysis/findings/finding';
import type { InspectionPlan } from '../../../shared/7-analysis/findings/plan';
import {
  BLOCK_SIZE_CELL,
  blocksIn,
  PLAN_LENGTH_CELL,
  PLAN_START,
  RESUME_DISTANCE_CELL,
  RESUME_STATE_CELL,
  ROW_CELLS,
  ROWS_START,
  SCANNED_CELL,
  SYNTAX_CELLS,
  SYNTAX_LENGTH,
} from './scan-memory';

const CELL_RANGE = 2 ** 32;
const LINE_END_CELLS = LINE_ENDINGS.map((ending) => COUNTERS.indexOf(ending));

/**
 * Counts for each block of a document, and no single finding, so that millions of them cost no memory.
 * Threads that write the same block write the same numbers, so they need no lock.
 */
export class ScanIndex {
  readonly blockSize: number;
  readonly blocks: number;
  readonly syntaxMarks: SyntaxMarks;
  readonly checkpoints: Checkpoints;
  private readonly header: Uint32Array;
  private readonly rows: Uint32Array;

  constructor(
    readonly memory: SharedArrayBuffer,
    readonly size: number,
  ) {
    this.header = new Uint32Array(memory, 0, 2);
    this.rows = new Uint32Array(memory, ROWS_START);
    this.blockSize = this.header[BLOCK_SIZE_CELL];
    this.blocks = blocksIn(size, this.blockSize);
    this.syntaxMarks = {
      interval: this.blockSize,
      before: (offset) => this.syntaxBefore(offset),
      note: (multiple, point) => this.storeSyntax(multiple - 1, point),
    };
    this.checkpoints = Object.assign((offset: number) => this.resumeBefore(offset), { syntax: this.syntaxMarks });
  }

  blockAt(offset: number): number {
    return Math.min(this.blocks - 1, Math.floor(offset / this.blockSize));
  }

  rangeOf(block: number): ByteRange {
    return { start: block * this.blockSize, end: Math.min(this.size, (block + 1) * this.blockSize) };
  }

  isScanned(block: number): boolean {
    return Atomics.load(this.rows, block * ROW_CELLS + SCANNED_CELL) === 1;
  }

  /** The sum over the scanned blocks from `first` up to `last`. */
  counts(first = 0, last: number = this.blocks): Counts {
    const sums = new Float64Array(COUNTERS.length);
    for (let block = first; block < last; block++) {
      if (!this.isScanned(block)) continue;
      for (let cell = 0; cell < sums.length; cell++) sums[cell] += this.rows[block * ROW_CELLS + cell];
    }
    const counts = noCounts();
    COUNTERS.forEach((counter, cell) => {
      counts[counter] = sums[cell];
    });
    return counts;
  }

  /** The line that a block starts on, if every block before it is scanned. */
  firstLine(block: number): number | undefined {
    let line = 1;
    for (let before = 0; before < block; before++) {
      if (!this.isScanned(before)) return undefined;
      for (const cell of LINE_END_CELLS) line += this.rows[before * ROW_CELLS + cell];
    }
    return line;
  }

  /** `resume` is the last resume point at or before the block's end. */
  store(block: number, counts: Counts, resume: ResumePoint): void {
    const row = block * ROW_CELLS;
    COUNTERS.forEach((counter, cell) => {
      this.rows[row + cell] = counts[counter];
    });
    this.rows[row + RESUME_DISTANCE_CELL] = this.rangeOf(block).end - resume.offset;
    this.rows[row + RESUME_STATE_CELL] = resume.state;
    Atomics.store(this.rows, row + SCANNED_CELL, 1);
  }

  /** The lexer's points are the source's, so they hold for a recipe that differs only in its steps. */
  takeSyntaxFrom(other: ScanIndex): void {
    for (let row = 0; row < this.rows.length; row += ROW_CELLS) {
      if (Atomics.load(other.rows, row + SYNTAX_CELLS) !== 1) continue;
      for (let cell = row + SYNTAX_CELLS; cell < row + SYNTAX_CELLS + SYNTAX_LENGTH; cell++)
        this.rows[cell] = other.rows[cell];
    }
  }

  private resumeBefore(offset: number): ResumePoint | undefined {
    const before = this.blockAt(offset) - 1;
    if (before < 0 || !this.isScanned(before)) return undefined;
    const row = before * ROW_CELLS;
    return {
      offset: this.rangeOf(before).end - this.rows[row + RESUME_DISTANCE_CELL],
      state: this.rows[row + RESUME_STATE_CELL],
    };
  }

  /** A state with a memo has no room here. The next block's will do. */
  private storeSyntax(block: number, { offset, state, syntax: { mode, record, field, memo } }: SyntaxPoint): void {
    if (memo !== '') return;
    const cells = block * ROW_CELLS + SYNTAX_CELLS;
    this.rows.set(
      [this.rangeOf(block).end - offset, state, mode, record / CELL_RANGE, record % CELL_RANGE, field],
      cells + 1,
    );
    Atomics.store(this.rows, cells, 1);
  }

  private syntaxBefore(offset: number): SyntaxPoint | undefined {
    for (let block = this.blockAt(offset) - 1; block >= 0; block--) {
      const cells = block * ROW_CELLS + SYNTAX_CELLS;
      if (Atomics.load(this.rows, cells) !== 1) continue;
      const [distance, state, mode, high, low, field] = this.rows.subarray(cells + 1, cells + SYNTAX_LENGTH);
      return {
        offset: this.rangeOf(block).end - distance,
        state,
        syntax: { mode, record: high * CELL_RANGE + low, field, memo: '' },
      };
    }
    return undefined;
  }

  readPlan(): InspectionPlan | undefined {
    const length = Atomics.load(this.header, PLAN_LENGTH_CELL);
    return length > 0 ? JSON.parse(Buffer.from(this.memory, PLAN_START, length).toString()) : undefined;
  }

  storePlan(plan: InspectionPlan): void {
    const json = Buffer.from(JSON.stringify(plan));
    new Uint8Array(this.memory, PLAN_START, ROWS_START - PLAN_START).set(json);
    Atomics.store(this.header, PLAN_LENGTH_CELL, json.length);
  }
}

// Threads convert blocks in any order and then take turns to write them. All they share is this memory.
import { cancelledError } from '../../../shared/1-text/errors';

const NEXT_BLOCK = 0;
const TURN = 1;
const REFUSED = 2;
const STOPPED = 3;
const CELLS = 4;
/** After this long a waiting thread looks up, to learn of a cancel or of another thread's death. */
const PATIENCE_MS = 20;

export class Turns {
  private readonly cells: Int32Array;
  /** Only the thread whose turn it is touches it. */
  private readonly written: Float64Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(4 * CELLS + 8)) {
    this.cells = new Int32Array(memory, 0, CELLS);
    this.written = new Float64Array(memory, 4 * CELLS, 1);
  }

  /** How many blocks have had their turn. */
  get done(): number {
    return Atomics.load(this.cells, TURN);
  }

  takeBlock(): number {
    return Atomics.add(this.cells, NEXT_BLOCK, 1);
  }

  /** Waits a little for a block's turn, and says whether it has come. */
  waitFor(block: number, patienceMs: number = PATIENCE_MS): boolean {
    for (let turn = this.done; turn !== block; turn = this.done) {
      if (Atomics.wait(this.cells, TURN, turn, patienceMs) === 'timed-out') return false;
    }
    return true;
  }

  /** Returns where in the output the bytes go, or undefined from the first refusal on. */
  reserve(length: number, refused: boolean): number | undefined {
    if (refused) Atomics.store(this.cells, REFUSED, 1);
    this.written[0] += length;
    return Atomics.load(this.cells, REFUSED) ? undefined : this.written[0] - length;
  }

  pass(): void {
    Atomics.add(this.cells, TURN, 1);
    Atomics.notify(this.cells, TURN);
  }

  stop(): void {
    Atomics.store(this.cells, STOPPED, 1);
  }

  checkStopped(): void {
    if (Atomics.load(this.cells, STOPPED)) throw cancelledError();
  }
}

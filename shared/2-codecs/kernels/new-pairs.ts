import { Kernel } from '../../1-text/wasm/kernel';
import { wasmBase64 } from './new-pairs.wasm.generated';

interface Exports {
  find(start: number, end: number): number;
}

const PAIRS = 0x10000;

/** Remembers which pairs of neighbouring bytes have been seen, of those with a byte above ASCII. */
export class NewPairs {
  private readonly kernel = new Kernel<Exports>(wasmBase64);

  constructor() {
    this.kernel.view(0, PAIRS).fill(1);
  }

  /** Gives a search for the next new pair from an index on, which returns the length if there is none. */
  searchIn(bytes: Uint8Array): (from: number) => number {
    const { start, end } = this.kernel.place(bytes, PAIRS, 0);
    return (from) => this.kernel.exports.find(start + from, end) - start;
  }

  /** Marks the pairs that start in a range as seen, and returns how many were new. */
  see(bytes: Uint8Array, start: number, end: number): number {
    const isNew = this.kernel.view(0, PAIRS);
    let count = 0;
    for (let at = start; at < end; at++) {
      const pair = bytes[at] | ((bytes[at + 1] ?? 0) << 8);
      if (pair & 0x8080) count += isNew[pair];
      isNew[pair] = 0;
    }
    return count;
  }
}

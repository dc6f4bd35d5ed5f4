const SLOT_BITS = 18;

/** Remembers a few numbers for each word, in a table of fixed size, without making a string of the word. */
export class WordTable {
  /** For each slot: two hashes of its word, then its numbers. */
  private readonly keys: Int32Array;
  readonly values: Float32Array;
  private readonly stride: number;

  constructor(
    width: number,
    /** Gives the numbers of a word that is not in the table. */
    private readonly learn: (word: Uint8Array) => number[],
  ) {
    this.stride = 2 + width;
    this.keys = new Int32Array(this.stride << SLOT_BITS);
    this.values = new Float32Array(this.keys.buffer);
  }

  /** Where the numbers of a word start in `values`. They stay there until the next call. */
  find(bytes: Uint8Array, start: number, end: number): number {
    const { keys, stride } = this;
    let first = 0x811c9dc5 | 0;
    let second = 1;
    for (let at = start; at < end; at++) {
      first = Math.imul(first ^ bytes[at], 0x01000193);
      second = Math.imul(((second << 5) | (second >>> 27)) + bytes[at], 0x9e3779b1);
    }
    // A word may be in either of two neighbouring slots, and a newcomer pushes out the older one.
    const slot = stride * ((second >>> (32 - SLOT_BITS)) & ~1);
    if (keys[slot] === first && keys[slot + 1] === second) return slot + 2;
    if (keys[slot + stride] === first && keys[slot + stride + 1] === second) return slot + stride + 2;
    keys.copyWithin(slot + stride, slot, slot + stride);
    keys[slot] = first;
    keys[slot + 1] = second;
    this.values.set(this.learn(bytes.subarray(start, end)), slot + 2);
    return slot + 2;
  }
}

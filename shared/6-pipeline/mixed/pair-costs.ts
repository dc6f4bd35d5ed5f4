import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';

/** A rough cost of words in one set, from a table of pairs of bytes that fills as they are met. */
export class PairCosts {
  /** 0 if it is not known yet. */
  private readonly costs = new Float32Array(0x10000);
  /** 1 for a byte that is a character, 2 for one that opens a pair. */
  private readonly lengths = new Uint8Array(256).fill(1);

  constructor(
    private readonly codec: Codec,
    private readonly costOf: (word: string) => number,
  ) {
    for (let byte = 0x80; byte <= 0xff && codec.family !== 'single-byte'; byte++) {
      const decoder = codec.createDecoder({ offset: 0, state: 0 });
      decoder.decode(Uint8Array.of(byte), false);
      if (decoder.resumePoint().offset === 0) this.lengths[byte] = 2;
    }
  }

  /** Each character beyond ASCII, or after one, costs what it adds to the byte before it. `end` may cut a pair. */
  sum(bytes: Uint8Array, start: number, end: number): number {
    const { costs, lengths } = this;
    let bits = 0;
    let before = 0x20;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if ((byte | before) >= 0x80) {
        const isPair = lengths[byte] === 2;
        const key = isPair ? (byte << 8) | (++at < end ? bytes[at] : 0x20) : (before << 8) | byte;
        bits += costs[key] || this.learn(key, isPair);
        before = isPair ? 0x20 : byte;
      } else before = byte;
    }
    return bits;
  }

  private learn(key: number, isPair: boolean): number {
    const cost = (...word: number[]): number => this.costOf(decodeAll(this.codec, Uint8Array.from(word)));
    const first = key >> 8;
    this.costs[key] = Math.max(0.25, cost(first, key & 0xff) - (isPair ? 0 : cost(first)));
    return this.costs[key];
  }
}

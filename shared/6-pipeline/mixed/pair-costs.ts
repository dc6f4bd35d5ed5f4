import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import { OTHER_ALPHABET } from '../../3-language/weights';

const STEPS_PER_BIT = 2;
const SPACE = 0x20;

/** A rough cost of text in one set, from a table of pairs of bytes that fills as they are met. */
export class PairCosts {
  /** 0 if it is not known yet. */
  private readonly steps = new Uint8Array(0x10000);
  private readonly opensPair = new Uint8Array(256);

  constructor(
    private readonly codec: Codec,
    private readonly costOf: (word: string) => number,
  ) {
    for (let byte = 0x80; byte <= 0xff && codec.family !== 'single-byte'; byte++) {
      const decoder = codec.createDecoder({ offset: 0, state: 0 });
      decoder.decode(Uint8Array.of(byte), false);
      if (decoder.resumePoint().offset === 0) this.opensPair[byte] = 1;
    }
  }

  /**
   * Each character beyond ASCII, or after one, costs what it adds to the byte before it. `places` are where such bytes
   * are, in order, between `start` and `end`.
   */
  sum(bytes: Uint8Array, start: number, end: number, places: Int32Array, count: number): number {
    const { steps, opensPair } = this;
    let total = 0;
    let afterPair = start;
    for (let index = 0; index < count; index++) {
      const at = places[index];
      if (at < afterPair) continue;
      const byte = bytes[at];
      const isPair = opensPair[byte] === 1;
      let key = ((at === afterPair ? SPACE : bytes[at - 1]) << 8) | byte;
      if (isPair) {
        key = (byte << 8) | (at + 1 < end ? bytes[at + 1] : SPACE);
        if (at > afterPair && bytes[at - 1] >= 0x61 && bytes[at - 1] <= 0x7a) total += OTHER_ALPHABET * STEPS_PER_BIT;
        afterPair = at + 2;
      }
      if (key & 0x8080) total += steps[key] || this.learn(key, isPair);
    }
    return total / STEPS_PER_BIT;
  }

  /** The same in a single-byte set, where all sets have the same `pairs`: each byte with the one before it. */
  sumOfPairs(pairs: Uint16Array, count: number): number {
    const { steps } = this;
    let total = 0;
    for (let index = 0; index < count; index++) total += steps[pairs[index]] || this.learn(pairs[index], false);
    return total / STEPS_PER_BIT;
  }

  private learn(key: number, isPair: boolean): number {
    const cost = (...word: number[]): number => this.costOf(decodeAll(this.codec, Uint8Array.from(word)));
    const first = key >> 8;
    const bits = cost(first, key & 0xff) - (isPair ? 0 : cost(first));
    this.steps[key] = Math.max(1, Math.min(0xff, Math.round(bits * STEPS_PER_BIT)));
    return this.steps[key];
  }
}

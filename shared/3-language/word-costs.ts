import { Kernel } from '../1-text/wasm/kernel';
import { DIRECTORY_START, ESCAPE_COST, FOLLOWER, STEPS_PER_BIT } from './format';
import { LANGUAGES, RARITY } from './languages.generated';
import { MODEL } from './model.generated';
import type { Speller } from './spelling';
import { wasmBase64 } from './words.wasm.generated';

/** See assembly/words.kernel.ts. */
interface Exports extends Record<'FOREIGN' | 'LANES' | 'MODEL' | 'SUMS' | 'SYMBOLS', WebAssembly.Global> {
  addWord(length: number, ascii: boolean, fallback: number, fee: number): void;
}

/** The n-grams of some languages, of which English is the first, and the bits against each language. */
export interface Model {
  languages: readonly string[];
  rarity: readonly number[];
  /** The bytes that format.ts describes, from the offsets of the buckets on. */
  grams: Uint8Array;
}

export const MAIN_MODEL: Model = { languages: LANGUAGES, rarity: RARITY, grams: MODEL.subarray(DIRECTORY_START) };
export const ENGLISH = 0;

/** What a word pays, in bits, for being in another language than the text around it. */
const FOREIGN_WORD = 10;
const ENGLISH_WORD = 3;
const NO_LANGUAGE = 0x7fff;

/** Sums the costs of words in every language. */
export class WordCosts {
  private readonly addWord: Exports['addWord'];
  private readonly symbols: Uint16Array;
  private readonly sums: Int32Array;
  private readonly characterCosts = MODEL;

  private readonly count: number;

  constructor({ languages, rarity, grams }: Model = MAIN_MODEL) {
    this.count = languages.length;
    const kernel = new Kernel<Exports>(wasmBase64);
    const { exports } = kernel;
    const lanes: number = exports.LANES.value;
    if (this.count > lanes)
      throw new Error(`The model has ${this.count} languages, and its kernel has room for ${lanes}.`);
    kernel.place(grams, exports.MODEL.value + DIRECTORY_START, 0);
    const { buffer } = exports.memory;
    new Int16Array(buffer, exports.FOREIGN.value, lanes)
      .fill(NO_LANGUAGE)
      .set(rarity.map((bits) => (bits + FOREIGN_WORD) * STEPS_PER_BIT));
    this.addWord = exports.addWord;
    this.symbols = new Uint16Array(buffer, exports.SYMBOLS.value);
    this.sums = new Int32Array(buffer, exports.SUMS.value, 2 * lanes);
  }

  /** Adds the word that `speller` has read. Returns the further bits that are the same in every language. */
  add({ symbols, length, ascii }: Speller): number {
    this.symbols.set(symbols);
    this.addWord(length, ascii, ENGLISH, ENGLISH_WORD * STEPS_PER_BIT);
    let common = 0;
    for (let index = 1; index < length - 1; index++) {
      common += (this.characterCosts[symbols[index]] & ~FOLLOWER) + ESCAPE_COST * STEPS_PER_BIT;
    }
    return common / STEPS_PER_BIT;
  }

  /** Adds the sums to `steps`, by language: the words beyond ASCII, then the ASCII words. They start again from 0. */
  moveTo(steps: number[]): void {
    const { sums, count } = this;
    const lanes = sums.length / 2;
    for (let language = 0; language < count; language++) {
      steps[language] += sums[language];
      steps[count + language] += sums[lanes + language];
    }
    sums.fill(0);
  }
}

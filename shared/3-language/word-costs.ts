import { Kernel } from '../1-text/wasm/kernel';
import { DIRECTORY_START, STEPS_PER_BIT } from './format';
import { wasmBase64 } from './words.wasm.generated';

/** See assembly/words.kernel.ts. */
interface Exports
  extends Record<
    'CASES' | 'FEES' | 'FOREIGN' | 'LANES' | 'MODEL' | 'SUMS' | 'SYMBOLS' | 'wordLength',
    WebAssembly.Global
  > {
  unclassified(from: number, end: number): number;
  readWord(from: number, end: number): number;
  addText(start: number, end: number, common: number): number;
  leastCost(count: number): number;
  cheapestLanguage(): number;
}

/** The n-grams of some languages, of which English is the first, and the bits against each language. */
export interface Model {
  languages: readonly string[];
  rarity: readonly number[];
  /** The bytes that format.ts describes: up to the offsets of the buckets, and from them on. */
  characterCosts: Uint8Array;
  grams: Uint8Array;
}

/** What some text costs. It is never changed. */
export interface Sums {
  /** By language: the words beyond ASCII, and from the middle on the ASCII words. */
  readonly steps: Int32Array;
  /** Bits that are the same in every language. */
  readonly common: number;
}

/** What a word pays, in bits, for being in another language than the text around it. */
const FOREIGN_WORD = 10;
const NO_LANGUAGE = 0x7fff;
const LEAST_ROOM = 16 * 1024;
const SUMS_AT_ONCE = 32;

const CASE = { none: 1, lower: 2, upper: 3, either: 4 };

/** A unit's entry in the kernel's CASES. ß and µ are at home among capitals too. */
function classOf(unit: number): number {
  const character = String.fromCharCode(unit);
  const lower = character.toLowerCase();
  if (lower !== character) return (CASE.upper << 16) | (lower.toUpperCase() === character ? lower.charCodeAt(0) : unit);
  if (unit === 0xdf || unit === 0xb5) return (CASE.either << 16) | unit;
  return ((character.toUpperCase() === character ? CASE.none : CASE.lower) << 16) | unit;
}

interface Views {
  text: Buffer;
  cases: Uint32Array;
  sums: Int32Array;
  fees: Float64Array;
}

/** Sums the costs of words in every language. */
export class WordCosts {
  readonly none: Sums;
  private readonly kernel = new Kernel<Exports>(wasmBase64);
  /** After the model and a NUL. */
  private readonly textStart: number;
  private views: Views;
  private spare = new Int32Array(0);

  constructor({ languages, rarity, characterCosts, grams }: Model) {
    const { exports } = this.kernel;
    const lanes: number = exports.LANES.value;
    if (languages.length > lanes)
      throw new Error(`The model has ${languages.length} languages, and its kernel has room for ${lanes}.`);
    const { output } = this.kernel.place(grams, exports.MODEL.value + DIRECTORY_START, 0);
    this.kernel.view(exports.MODEL.value, output).set(characterCosts);
    new Int16Array(exports.memory.buffer, exports.FOREIGN.value, lanes)
      .fill(NO_LANGUAGE)
      .set(rarity.map((bits) => (bits + FOREIGN_WORD) * STEPS_PER_BIT));
    this.textStart = output - (output % 2);
    this.views = this.withRoom(LEAST_ROOM);
    this.none = { steps: new Int32Array(2 * lanes), common: 0 };
  }

  /** `before` with the words of a text added. */
  add(before: Sums, text: string): Sums {
    const end = this.place(text);
    const { sums } = this.views;
    sums.set(before.steps);
    const common = this.kernel.exports.addText(this.textStart, end, before.common);
    // An array with memory of its own takes longer to make than a word takes to weigh.
    if (this.spare.length < sums.length) this.spare = new Int32Array(SUMS_AT_ONCE * sums.length);
    const steps = this.spare.subarray(0, sums.length);
    this.spare = this.spare.subarray(sums.length);
    steps.set(sums);
    return { steps, common };
  }

  /** What `best` would give for a text alone, without keeping its sums. */
  leastCostOf(text: string, fees: Float64Array): number {
    const { exports } = this.kernel;
    const end = this.place(text);
    this.views.sums.fill(0);
    this.views.fees.set(fees);
    const common = exports.addText(this.textStart, end, 0);
    return exports.leastCost(fees.length) + common;
  }

  /** The cheapest language's number, and the cost in it. `fees` has the steps that each starts behind by. */
  best({ steps, common }: Sums, fees: Float64Array): { language: number; cost: number } {
    const { exports } = this.kernel;
    this.views.sums.set(steps);
    this.views.fees.set(fees);
    const cost = exports.leastCost(fees.length) + common;
    return { language: exports.cheapestLanguage(), cost };
  }

  /** A text's words as the model sees them, each with its edges. */
  spell(text: string): string[] {
    const { exports } = this.kernel;
    const end = this.place(text);
    const words: string[] = [];
    for (let at = this.textStart; at < end; ) {
      at = exports.readWord(at, end);
      const symbols = new Uint16Array(exports.memory.buffer, exports.SYMBOLS.value, exports.wordLength.value);
      if (symbols.length > 0) words.push(String.fromCharCode(...symbols));
    }
    return words;
  }

  /** Returns where it ends. */
  private place(text: string): number {
    const length = 2 * text.length;
    if (length + 2 > this.views.text.length) this.views = this.withRoom(2 * length);
    const { text: room, cases } = this.views;
    room.write(text, 'utf16le');
    room[length] = 0;
    room[length + 1] = 0;
    const { textStart, kernel } = this;
    const end = textStart + length;
    for (let at = kernel.exports.unclassified(textStart, end); at < end; at = kernel.exports.unclassified(at, end)) {
      const unit = text.charCodeAt((at - textStart) / 2);
      cases[unit] = classOf(unit);
    }
    return end;
  }

  private withRoom(bytes: number): Views {
    const { exports } = this.kernel;
    const { buffer } = this.kernel.view(this.textStart, this.textStart + bytes);
    return {
      text: Buffer.from(buffer, this.textStart, bytes),
      cases: new Uint32Array(buffer, exports.CASES.value, 0x10000),
      sums: new Int32Array(buffer, exports.SUMS.value, 2 * exports.LANES.value),
      fees: new Float64Array(buffer, exports.FEES.value, exports.LANES.value),
    };
  }
}

// The words of one language with their frequencies, found by their ASCII letters. build/words/ writes the format.
import { brotliDecompressSync } from 'node:zlib';

/** A word's facts take one byte: its cost in half bits, and above that an index into CAPITAL_SHARES. */
export const COST_LIMIT = 64;
/** How often a word has a capital in the middle of a sentence. Index 1 is for a word whose case was never seen. */
export const CAPITAL_SHARES: readonly number[] = [0.004, 0.1, 0.5, 0.98];
/** A byte below this opens a word, and says how many letters it shares with the word before. */
export const LONGEST_SHARED = 32;
/** Bytes from here up are letters of the list's own alphabet. */
export const FIRST_OWN_LETTER = 0x80;

const PROBABILITIES = Array.from({ length: COST_LIMIT }, (_, cost) => 2 ** (-cost / 2));

function extended(hash: number, unit: number, before: number): number {
  if (unit >= FIRST_OWN_LETTER && before >= FIRST_OWN_LETTER) return hash;
  return Math.imul(hash ^ Math.min(unit, FIRST_OWN_LETTER), 0x01000193) ^ (hash >>> 15);
}

/** Equal for words that differ only in their runs beyond ASCII: that is what damage leaves of a word. */
export function outlineOf(word: string, from = 0, to: number = word.length): number {
  let hash = 1;
  for (let at = from, before = 0; at < to; at++) {
    const unit = word.charCodeAt(at);
    hash = extended(hash, unit, before);
    before = unit;
  }
  return hash;
}

/** The inflated bytes are a line of JSON, a byte of facts for each word, and the words in order. */
export interface ListHeader {
  alphabet: string;
  words: number;
  letters: number;
  /** The frequency near its end: about what a word that it just missed has. */
  rarest: number;
}

export class WordList {
  /** Its letters beyond ASCII, commonest first. */
  readonly alphabet: string;
  readonly size: number;
  readonly rarest: number;
  private readonly facts: Uint8Array;
  private readonly letters: Uint8Array;
  private readonly starts: Uint32Array;
  readonly outlines: Int32Array;
  /** A hash table of chains. Both hold a word's index plus 1. */
  private readonly heads: Uint32Array;
  private readonly next: Uint32Array;

  constructor(packed: Uint8Array) {
    const bytes = brotliDecompressSync(packed);
    const headerEnd = bytes.indexOf('\n') + 1;
    const header: ListHeader = JSON.parse(bytes.toString('utf8', 0, headerEnd));
    const size = header.words;
    this.alphabet = header.alphabet;
    this.size = size;
    this.rarest = header.rarest;
    this.facts = new Uint8Array(bytes.subarray(headerEnd, headerEnd + size));
    this.letters = new Uint8Array(header.letters);
    this.starts = new Uint32Array(size + 1);
    this.outlines = new Int32Array(size);
    this.heads = new Uint32Array(2 ** Math.floor(Math.log2(size)));
    this.next = new Uint32Array(size);
    this.unpack(bytes.subarray(headerEnd + size));
  }

  /** The first word with this outline, or the next one after `index`; -1 if there is none. */
  find(outline: number, index = -1): number {
    let found = (index < 0 ? this.heads[outline & (this.heads.length - 1)] : this.next[index]) - 1;
    while (found >= 0 && this.outlines[found] !== outline) found = this.next[found] - 1;
    return found;
  }

  lengthOf(index: number): number {
    return this.starts[index + 1] - this.starts[index];
  }

  /** In lower case. */
  word(index: number): string {
    let word = '';
    for (let at = this.starts[index]; at < this.starts[index + 1]; at++) {
      const letter = this.letters[at];
      word += letter < FIRST_OWN_LETTER ? String.fromCharCode(letter) : this.alphabet[letter - FIRST_OWN_LETTER];
    }
    return word;
  }

  /** Its share of running text. */
  probability(index: number): number {
    return PROBABILITIES[this.facts[index] % COST_LIMIT];
  }

  capitalShare(index: number): number {
    return CAPITAL_SHARES[Math.floor(this.facts[index] / COST_LIMIT)];
  }

  private unpack(coded: Uint8Array): void {
    const { letters, starts, outlines, heads, next, size } = this;
    /** The outline of each beginning of the word before. */
    const hashes = new Int32Array(LONGEST_SHARED + 1).fill(1);
    for (let index = 0, from = 0, to = 0, previous = 0; index < size; index++) {
      const start = to;
      for (const end = start + coded[from++]; to < end; ) letters[to++] = letters[previous++];
      for (; from < coded.length && coded[from] >= LONGEST_SHARED; to++) {
        letters[to] = coded[from++];
        hashes[to - start + 1] = extended(hashes[to - start], letters[to], to > start ? letters[to - 1] : 0);
      }
      outlines[index] = hashes[to - start];
      const bucket = outlines[index] & (heads.length - 1);
      next[index] = heads[bucket];
      heads[bucket] = index + 1;
      starts[index + 1] = to;
      previous = start;
    }
  }
}

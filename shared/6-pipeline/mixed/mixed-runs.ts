import { countSequences } from '../../1-text/utf8';
import { hasBom } from '../../2-codecs/base/bom';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import type { HighLine } from '../../2-codecs/kernels/high-lines';
import { Tally } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { asBuffer, isSeparator } from './blocks';
import { WordTable } from './word-table';

/** Reports the next run, which starts with a byte beyond ASCII, and its set. What lies between reads alike in all. */
export type OnRun = (start: number, end: number, set: number) => void;

/** Legacy text is all but never valid UTF-8 by chance for this many characters. */
export const BEYOND_CHANCE = 6;
/** Bits in favour of UTF-8 for a run that is valid, by what the rest of its line is. */
const BIAS = { utf8: 8, unknown: 3, legacy: -4 };
const LETTERS_AROUND = 8;
/** More than the rest of a word can take from what one character gains between its two neighbours. */
const BEYOND_CONTEXT = 32;

function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Splits text that is partly UTF-8 and partly in one legacy encoding. Saved recipes depend on each choice. */
export class RunSplitter {
  private readonly singleByte: boolean;
  private gains?: WordTable;

  /** The two numbers stand for the sets in what it reports. */
  constructor(
    private readonly legacy: Codec,
    private readonly legacySet: number,
    private readonly utf8Set: number,
  ) {
    this.singleByte = legacy.family === 'single-byte';
  }

  /** Reports the runs that start in a part of a line. */
  split(bytes: Uint8Array, line: HighLine, first: number, last: number, whole: boolean, onRun: OnRun): void {
    const { end } = line;
    const bias = !whole ? BIAS.unknown : line.strays === 0 ? BIAS.utf8 : BIAS.legacy;
    for (let at = first; at < last; ) {
      const from = at++;
      if (bytes[from] < 0x80) continue;
      if (bytes[from] === 0xef && from + 3 <= end && hasBom(bytes, 'utf-8', from)) {
        at = from + 3;
        onRun(from, at, this.utf8Set);
        continue;
      }
      const limit = last < line.highEnd ? last : end;
      while (at < limit && (this.singleByte ? bytes[at] >= 0x80 : !isSeparator(bytes[at]))) at++;
      const sequences = countSequences(bytes, from, at);
      const utf8 = sequences >= BEYOND_CHANCE || (sequences > 0 && this.readsAsUtf8(bytes, line, from, at, bias));
      onRun(from, at, utf8 ? this.utf8Set : this.legacySet);
    }
  }

  /** Runs between two letters are few, and words are many, so most words need no judging. */
  private readsAsUtf8(bytes: Uint8Array, line: HighLine, from: number, to: number, bias: number): boolean {
    if (to - from <= 3 && this.gain(bytes, line, from, to, 1) + bias > BEYOND_CONTEXT) return true;
    return this.gain(bytes, line, from, to, LETTERS_AROUND) + bias > 0;
  }

  /** By how many bits the word around a run reads better as UTF-8. */
  private gain(bytes: Uint8Array, line: HighLine, from: number, to: number, letters: number): number {
    let start = from;
    let end = to;
    while (start > line.start && from - start < letters && isAsciiLetter(bytes[start - 1])) start--;
    while (end < line.end && end - to < letters && isAsciiLetter(bytes[end])) end++;
    this.gains ??= new WordTable(1, (word) => [this.gainOf(asBuffer(word))]);
    return this.gains.values[this.gains.find(bytes, start, end)];
  }

  /** Rounded up, which keeps its side of each bias whatever precision it is stored in. */
  private gainOf(word: Buffer): number {
    const cost = (text: string): number => new Tally().add(text).cost(priorOf(this.legacy.name).languages);
    return Math.ceil(cost(decodeAll(this.legacy, word)) - cost(word.toString()));
  }
}

import { countSequences } from '../../1-text/utf8';
import { hasBom } from '../../2-codecs/base/bom';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import { Tally } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { asBuffer, isSeparator } from './blocks';

type OnPart = (start: number, end: number, utf8: boolean) => void;

/** Legacy text is all but never valid UTF-8 by chance for this many characters. */
export const BEYOND_CHANCE = 6;
/** Bits in favour of UTF-8 for a run that is valid, by what the rest of its line is. */
const BIAS = { utf8: 8, unknown: 3, legacy: -4 };
const LETTERS_AROUND = 8;
const MOST_REMEMBERED = 20_000;

function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Splits text that is partly UTF-8 and partly in one legacy encoding. Saved recipes depend on each choice. */
export class RunSplitter {
  private readonly singleByte: boolean;
  private readonly gains = new Map<string, number>();

  constructor(private readonly legacy: Codec) {
    this.singleByte = legacy.family === 'single-byte';
  }

  /** `inRange` is what countSequences gives for the line or word that the range is part of. */
  split(bytes: Uint8Array, start: number, end: number, inRange: number, line: boolean, onRun: OnPart): void {
    const bias = !line ? BIAS.unknown : inRange > 0 ? BIAS.utf8 : BIAS.legacy;
    for (let at = start; at < end; ) {
      const from = at++;
      if (bytes[from] < 0x80) continue;
      if (from + 3 <= end && hasBom(bytes, 'utf-8', from)) {
        at = from + 3;
        onRun(from, at, true);
        continue;
      }
      while (at < end && (this.singleByte ? bytes[at] >= 0x80 : !isSeparator(bytes[at]))) at++;
      const sequences = inRange >= BEYOND_CHANCE ? inRange : countSequences(bytes, from, at);
      const utf8 = sequences >= BEYOND_CHANCE || (sequences > 0 && this.gain(bytes, start, from, at, end) + bias > 0);
      onRun(from, at, utf8);
    }
  }

  /** By how many bits the word around a run reads better as UTF-8. */
  private gain(bytes: Uint8Array, floor: number, from: number, to: number, ceiling: number): number {
    let start = from;
    let end = to;
    while (start > floor && from - start < LETTERS_AROUND && isAsciiLetter(bytes[start - 1])) start--;
    while (end < ceiling && end - to < LETTERS_AROUND && isAsciiLetter(bytes[end])) end++;
    const word = asBuffer(bytes.subarray(start, end));
    const key = word.toString('latin1');
    let gain = this.gains.get(key);
    if (gain === undefined) {
      const cost = (text: string): number => new Tally().add(text).cost(priorOf(this.legacy.name).languages);
      gain = cost(decodeAll(this.legacy, word)) - cost(word.toString());
      if (this.gains.size === MOST_REMEMBERED) this.gains.clear();
      this.gains.set(key, gain);
    }
    return gain;
  }
}

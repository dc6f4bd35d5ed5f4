// Passes over the sound fields of UTF-8 by what is remembered of their words, without making strings of them.

import { lineAround } from '../../1-text/byte-lines';
import type { ByteRange } from '../../1-text/byte-source';
import { countUnits } from '../../1-text/utf8';
import { asBuffer } from '../../6-pipeline/mixed/blocks';
import { WordTable } from '../../6-pipeline/mixed/word-table';

/** What makes a field suspect. The screen may name more, and never fewer. */
export interface FieldRules {
  /** For a character of ASCII. */
  endsField(character: string): boolean;
  /** Infinite for a word that is suspect by itself. */
  strainOf(word: string): number;
  /** The most that a field's distinct words may have together. */
  slack: number;
  /** In units. A longer field is suspect. */
  longest: number;
  /** A further test of a field that has more than ASCII. */
  isSuspect?(field: string): boolean;
}

const [BETWEEN_WORDS, IN_WORD, ENDS_FIELD] = [0, 1, 2];
/** In bits: the table keeps a strain in single precision. */
const ROUNDING = 0.01;

export class FieldScreen {
  private readonly roles: Uint8Array;
  private readonly words: WordTable;
  /** Of the words so far of the field in hand. */
  private readonly strains: number[] = [];

  constructor(private readonly rules: FieldRules) {
    this.roles = new Uint8Array(0x100).map((_, byte) => {
      const character = String.fromCharCode(byte);
      if (byte < 0x80 && rules.endsField(character)) return ENDS_FIELD;
      return byte >= 0x80 || /[a-z]/i.test(character) ? IN_WORD : BETWEEN_WORDS;
    });
    this.words = new WordTable(1, (word) => [rules.strainOf(asBuffer(word).toString())]);
  }

  /** The lines, without their line ends, in which a field is suspect and passes `test`. */
  *linesWith(utf8: Buffer, test: (field: string) => boolean): Iterable<ByteRange> {
    for (let from = 0; from < utf8.length; ) {
      const field = this.nextSuspect(utf8, from);
      if (!field) return;
      const line = test(utf8.toString('utf8', field.start, field.end)) ? lineAround(utf8, field) : undefined;
      if (line) yield line;
      from = (line ?? field).end + 1;
    }
  }

  private nextSuspect(utf8: Buffer, from: number): ByteRange | undefined {
    const { roles, words, strains } = this;
    let [start, count, sum] = [from, 0, 0];
    for (let at = from; at <= utf8.length; at++) {
      const wordStart = at;
      let widest = 0;
      for (; at < utf8.length && roles[utf8[at]] === IN_WORD; at++) widest |= utf8[at];
      if (widest >= 0x80) {
        const strain = words.values[words.find(utf8, wordStart, at)];
        // The same strain again may be the same word again, which must not count in the field's favour.
        let earlier = 0;
        while (earlier < count && strains[earlier] !== strain) earlier++;
        if (strain > 0 || earlier === count) sum += strain;
        if (count < this.rules.longest) strains[count++] = strain;
      }
      if (at < utf8.length && roles[utf8[at]] !== ENDS_FIELD) continue;
      if (count > 0 && this.isSuspect(utf8, start, at, sum)) return { start, end: at };
      start = at + 1;
      count = 0;
      sum = 0;
    }
    return undefined;
  }

  private isSuspect(utf8: Buffer, start: number, end: number, strain: number): boolean {
    const { slack, longest, isSuspect } = this.rules;
    if (strain > slack - ROUNDING) return true;
    if (end - start > longest && countUnits(utf8, start, end) > longest) return true;
    return isSuspect?.(utf8.toString('utf8', start, end)) ?? false;
  }
}

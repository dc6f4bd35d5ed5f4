import { countSequences, wellFormedLength } from '../../1-text/utf8';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { singleByteTable } from '../../2-codecs/tables';
import { proseOf } from '../../3-language/not-prose';
import { Tally, textCost } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { smallerTally } from '../../3-language/smaller';
import { SMALLER_LANGUAGES } from '../../3-language/smaller.generated';
import { SWITCH } from '../../3-language/weights';
import type { MixedSet } from '../../5-recipe/recipe';
import { asBuffer, isSeparator } from './blocks';
import { cheapestPath } from './cheapest-path';
import { forEachField } from './fields';
import { PairCosts } from './pair-costs';
import { WordTable } from './word-table';

/** The pairs of a field's first so many bytes beyond ASCII settle it if they give this lead. */
const GLANCE = 16;
const PLAIN_TO_SEE = 11;
/** This is enough over a set that gives the same text, where it only decides the field's group. */
const SAME_TEXT_LEAD = 3;
/** A set whose pairs are so far behind in a word is left at that, which spares the model. */
const FAR_BEHIND = 16;
/** With this lead, the rest of a field is not looked at. */
const DECISIVE = 60;
/** With less lead than this, the ASCII words of a field have a say, of up to as many bits. */
const CLOSE = 12;
const MOST_ASCII_WORDS = 6;
const SPACE = 0x20;

/** What a text costs in the best of some languages. Asking about the same text again is cheap. */
const costIn = (() => {
  let last: { text: string; prose: string; bits: number; tally: Tally } | undefined;
  return (text: string, languages: readonly string[]): number => {
    if (last?.text !== text) {
      const { prose, bits } = proseOf(text);
      last = { text, prose, bits, tally: new Tally().add(prose) };
    }
    const { prose, bits, tally } = last;
    const isSmaller = languages.some((name) => name !== 'en' && SMALLER_LANGUAGES.includes(name));
    const cost = Math.min(
      tally.costAmong(languages),
      isSmaller ? smallerTally().add(prose).costAmong(languages) : Number.POSITIVE_INFINITY,
    );
    return bits + (Number.isFinite(cost) ? cost : tally.cost());
  };
})();

function leadIn(costs: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  let next = least;
  for (let set = 0; set < costs.length; set++) {
    const cost = costs[set];
    next = Math.min(next, Math.max(least, cost));
    least = Math.min(least, cost);
  }
  return next - least;
}

/**
 * Says which of several legacy sets each field of a line is in. The answer depends on that line alone. Most fields
 * are settled by pairs of bytes; the rest by words, whose costs are remembered.
 */
export class SetChooser {
  private readonly codecs: Codec[];
  private readonly languages: (readonly string[])[];
  private readonly doubleByte: boolean;
  private readonly tables: (Uint16Array | undefined)[];
  private readonly pairs: PairCosts[];
  private readonly places = new Int32Array(GLANCE);
  private readonly placePairs = new Uint16Array(GLANCE);
  private readonly words: WordTable;
  private readonly fees: number[];
  /** A start and an end for each field of the line in hand. */
  private readonly bounds: number[] = [];
  private boundCount = 0;
  private readonly sums: Float64Array;
  private readonly asciiSums: Float64Array;

  constructor(
    private readonly sets: readonly MixedSet[],
    private readonly withUtf8: boolean,
  ) {
    this.codecs = sets.map(({ encoding }) => getCodec(encoding));
    this.languages = sets.map(({ languages }, set) => languages ?? priorOf(this.codecs[set].name).languages);
    this.doubleByte = this.codecs.some(({ family }) => family !== 'single-byte');
    this.tables = this.codecs.map(({ name, family }) => (family === 'single-byte' ? singleByteTable(name) : undefined));
    this.pairs = this.codecs.map((codec, set) => new PairCosts(codec, (text) => costIn(text, this.languages[set])));
    this.words = new WordTable(sets.length, (word) => this.costsOf(word));
    this.fees = sets.map(({ fee = 0 }) => fee);
    this.sums = new Float64Array(sets.length);
    this.asciiSums = new Float64Array(sets.length);
  }

  /** What the fields of a range cost together in each set. */
  weigh(bytes: Uint8Array, start: number, end: number): number[] {
    const totals = this.fees.map(() => 0);
    forEachField(bytes, start, end, this.doubleByte, (from, to) => {
      this.weighField(bytes, from, to);
      for (let set = 0; set < totals.length; set++) totals[set] += this.sums[set];
    });
    return totals;
  }

  choose(
    bytes: Uint8Array,
    start: number,
    end: number,
    onField: (start: number, end: number, set: number) => void,
  ): void {
    const { sets, sums, bounds } = this;
    this.boundCount = 0;
    forEachField(bytes, start, end, this.doubleByte, this.noteField);
    if (this.boundCount === 2) {
      // Most lines have one such field, and need no path.
      this.weighField(bytes, bounds[0], bounds[1]);
      let best = 0;
      for (let set = 1; set < sums.length; set++)
        if (sums[set] + this.fees[set] < sums[best] + this.fees[best]) best = set;
      onField(bounds[0], bounds[1], best);
      return;
    }
    const costs: number[] = [];
    for (let at = 0; at < this.boundCount; at += 2) {
      this.weighField(bytes, bounds[at], bounds[at + 1]);
      for (let set = 0; set < sums.length; set++) costs.push(sums[set] + (at === 0 ? this.fees[set] : 0));
    }
    const { path } = cheapestPath(costs, sets.length, SWITCH);
    for (let field = 0; field < path.length; field++) onField(bounds[2 * field], bounds[2 * field + 1], path[field]);
  }

  private readonly noteField = (start: number, end: number): void => {
    this.bounds[this.boundCount++] = start;
    this.bounds[this.boundCount++] = end;
  };

  /** Leaves the field's cost in each set in `sums`. */
  private weighField(bytes: Uint8Array, start: number, end: number): void {
    const { sums, asciiSums } = this;
    if (this.glance(bytes, start, end, sums) >= PLAIN_TO_SEE) return;
    this.sumWords(bytes, start, end, false, sums);
    if (leadIn(sums) >= CLOSE) return;
    this.sumWords(bytes, start, end, true, asciiSums);
    const least = Math.min(...asciiSums);
    for (let set = 0; set < sums.length; set++) sums[set] += Math.min(CLOSE, asciiSums[set] - least);
  }

  /**
   * Puts the costs of a range's first pairs into `sums`, and returns their lead, less a bit of noise for each.
   * It is 0 if some may be UTF-8.
   */
  private glance(bytes: Uint8Array, start: number, end: number, sums: Float64Array): number {
    const { pairs, places, placePairs, tables, withUtf8 } = this;
    let count = 0;
    for (let at = start, before = 0; at < end && count < GLANCE; at++) {
      const byte = bytes[at];
      // Without a branch, which would be guessed wrong at each accent.
      places[count] = at;
      count += (byte | before) >> 7;
      before = byte;
    }
    for (let index = 0; index < count; index++) {
      const at = places[index];
      placePairs[index] = ((at === start ? SPACE : bytes[at - 1]) << 8) | bytes[at];
    }
    for (let index = 0; withUtf8 && index < count; index++) {
      const at = places[index];
      if ((at === start || bytes[at - 1] < 0x80) && wellFormedLength(bytes, at, end) > 0) return 0;
    }
    for (let set = 0; set < sums.length; set++)
      sums[set] = tables[set]
        ? pairs[set].sumOfPairs(placePairs, count)
        : pairs[set].sum(bytes, start, end, places, count);
    const lead = leadIn(sums);
    if (lead - count >= PLAIN_TO_SEE || lead < SAME_TEXT_LEAD || count === GLANCE) return lead - count;
    return this.leadOverOtherText(bytes, count, sums) - count;
  }

  /** The lead of the best set over those that give other text for the bytes at `places`. */
  private leadOverOtherText(bytes: Uint8Array, count: number, sums: Float64Array): number {
    const { tables, places } = this;
    let best = 0;
    for (let set = 1; set < sums.length; set++) if (sums[set] < sums[best]) best = set;
    const own = tables[best];
    let lead = Number.POSITIVE_INFINITY;
    for (let set = 0; set < sums.length; set++) {
      const other = tables[set];
      let same = 0;
      while (own && other && same < count && own[bytes[places[same]]] === other[bytes[places[same]]]) same++;
      if (set !== best && same < count) lead = Math.min(lead, sums[set] - sums[best]);
    }
    return lead;
  }

  /** Sums either the ASCII words of a range or the others. */
  private sumWords(bytes: Uint8Array, start: number, end: number, ascii: boolean, sums: Float64Array): void {
    const { words } = this;
    for (let set = 0; set < sums.length; set++) sums[set] = 0;
    for (let at = start, left = ascii ? MOST_ASCII_WORDS : end; at < end && left > 0; at++) {
      const from = at;
      let widest = 0;
      for (; at < end && !isSeparator(bytes[at]); at++) widest |= bytes[at];
      if (at === from || widest < 0x80 !== ascii) continue;
      left--;
      const found = words.find(bytes, from, at);
      for (let set = 0; set < sums.length; set++) sums[set] += words.values[found + set];
      if (leadIn(sums) > DECISIVE) return;
    }
  }

  /** A decoder takes longer to make than a word to look up. */
  private textOf(word: Uint8Array, set: number): string {
    const table = this.tables[set];
    if (!table) return decodeAll(this.codecs[set], word);
    const units: number[] = [];
    for (const byte of word) units.push(table[byte]);
    return String.fromCharCode(...units);
  }

  private costsOf(word: Uint8Array): number[] {
    const isUtf8 = this.withUtf8 && countSequences(word, 0, word.length) > 0;
    const ceiling = isUtf8 ? textCost(asBuffer(word).toString()) : Number.POSITIVE_INFINITY;
    const exactly = (set: number): number => costIn(this.textOf(word, set), this.languages[set]);
    const rough = new Float64Array(this.sets.length);
    this.glance(word, 0, word.length, rough);
    const least = Math.min(...rough);
    const best = exactly(rough.indexOf(least));
    return Array.from(rough, (bits, set) =>
      Math.min(ceiling, bits - least > FAR_BEHIND ? best + bits - least : exactly(set)),
    );
  }
}

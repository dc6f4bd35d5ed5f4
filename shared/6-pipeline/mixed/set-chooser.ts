import { countSequences } from '../../1-text/utf8';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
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
const GLANCE = 32;
const PLAIN_TO_SEE = 48;
/** With this lead, the rest of a field is not looked at. */
const DECISIVE = 60;
/** With less lead than this, the ASCII words of a field have a say, of up to as many bits. */
const CLOSE = 12;

/** The fields of a line that have bytes beyond ASCII, and what each costs in each set. */
export interface FieldCosts {
  /** A start and an end for each field. */
  bounds: number[];
  costs: number[];
}

function costIn(text: string, languages: readonly string[]): number {
  const { prose, bits } = proseOf(text);
  const tallies = [new Tally()];
  if (languages.some((name) => name !== 'en' && SMALLER_LANGUAGES.includes(name))) tallies.push(smallerTally());
  const cost = Math.min(...tallies.map((tally) => tally.add(prose).costAmong(languages)));
  return bits + (Number.isFinite(cost) ? cost : tallies[0].cost());
}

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
  private readonly pairs: PairCosts[];
  private readonly words: WordTable;
  private readonly sums: Float64Array;
  private readonly asciiSums: Float64Array;

  constructor(
    private readonly sets: readonly MixedSet[],
    private readonly withUtf8: boolean,
  ) {
    this.codecs = sets.map(({ encoding }) => getCodec(encoding));
    this.languages = sets.map(({ languages }, set) => languages ?? priorOf(this.codecs[set].name).languages);
    this.doubleByte = this.codecs.some(({ family }) => family !== 'single-byte');
    this.pairs = this.codecs.map((codec, set) => new PairCosts(codec, (text) => costIn(text, this.languages[set])));
    this.words = new WordTable(sets.length, (word) => this.costsOf(word));
    this.sums = new Float64Array(sets.length);
    this.asciiSums = new Float64Array(sets.length);
  }

  weigh(bytes: Uint8Array, start: number, end: number): FieldCosts {
    const { sums, asciiSums } = this;
    const found: FieldCosts = { bounds: [], costs: [] };
    forEachField(bytes, start, end, this.doubleByte, (from, to) => {
      if (!this.glance(bytes, from, to)) this.sumWords(bytes, from, to, false, sums);
      if (leadIn(sums) < CLOSE) {
        this.sumWords(bytes, from, to, true, asciiSums);
        const least = Math.min(...asciiSums);
        for (let set = 0; set < sums.length; set++) sums[set] += Math.min(CLOSE, asciiSums[set] - least);
      }
      found.bounds.push(from, to);
      for (let set = 0; set < sums.length; set++) found.costs.push(sums[set]);
    });
    return found;
  }

  choose(
    bytes: Uint8Array,
    start: number,
    end: number,
    onField: (start: number, end: number, set: number) => void,
  ): void {
    const { sets } = this;
    const { bounds, costs } = this.weigh(bytes, start, end);
    if (bounds.length === 0) return;
    for (let set = 0; set < sets.length; set++) costs[set] += sets[set].fee ?? 0;
    if (bounds.length === 2) {
      onField(bounds[0], bounds[1], costs.indexOf(Math.min(...costs)));
      return;
    }
    const { path } = cheapestPath(costs, sets.length, SWITCH);
    for (let field = 0; field < path.length; field++) onField(bounds[2 * field], bounds[2 * field + 1], path[field]);
  }

  /** Whether the pairs settle a field. If so, `sums` holds their costs. */
  private glance(bytes: Uint8Array, start: number, end: number): boolean {
    const { sums, pairs } = this;
    for (let set = 0; set < sums.length; set++) sums[set] = 0;
    for (let at = start, left = GLANCE; at < end && left > 0; at++) {
      const from = at;
      let widest = 0;
      for (; at < end && !isSeparator(bytes[at]); at++) widest |= bytes[at];
      if (widest < 0x80 || this.isUtf8(bytes, from, at)) continue;
      // An even length keeps a word of double-byte characters whole.
      const to = Math.min(at, from + GLANCE);
      for (let set = 0; set < sums.length; set++) sums[set] += pairs[set].sum(bytes, from, to);
      if (leadIn(sums) > PLAIN_TO_SEE) return true;
      left -= to - from;
    }
    return false;
  }

  /** Sums either the ASCII words of a range or the others. */
  private sumWords(bytes: Uint8Array, start: number, end: number, ascii: boolean, sums: Float64Array): void {
    const { words } = this;
    for (let set = 0; set < sums.length; set++) sums[set] = 0;
    for (let at = start; at < end; at++) {
      const from = at;
      let widest = 0;
      for (; at < end && !isSeparator(bytes[at]); at++) widest |= bytes[at];
      if (at === from || widest < 0x80 !== ascii) continue;
      const found = words.find(bytes, from, at);
      for (let set = 0; set < sums.length; set++) sums[set] += words.values[found + set];
      if (leadIn(sums) > DECISIVE) return;
    }
  }

  private isUtf8(bytes: Uint8Array, start: number, end: number): boolean {
    return this.withUtf8 && countSequences(bytes, start, end) > 0;
  }

  private costsOf(word: Uint8Array): number[] {
    const ceiling = this.isUtf8(word, 0, word.length) ? textCost(asBuffer(word).toString()) : Number.POSITIVE_INFINITY;
    return this.codecs.map((codec, set) => Math.min(ceiling, costIn(decodeAll(codec, word), this.languages[set])));
  }
}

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

const SLOT_BITS = 17;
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
  for (const cost of costs) {
    next = Math.min(next, Math.max(least, cost));
    least = Math.min(least, cost);
  }
  return next - least;
}

/**
 * Says which of several legacy sets each field of a line is in. The answer depends on that line alone. A word's costs
 * are remembered in a table of fixed size, so most bytes are only hashed.
 */
export class SetChooser {
  private readonly codecs: Codec[];
  private readonly languages: (readonly string[])[];
  private readonly doubleByte: boolean;
  /** Two hashes of the word in each slot. */
  private readonly keys = new Int32Array(2 << SLOT_BITS);
  private readonly wordCosts: Float32Array;
  private readonly sums: Float64Array;
  private readonly asciiSums: Float64Array;

  constructor(
    private readonly sets: readonly MixedSet[],
    private readonly withUtf8: boolean,
  ) {
    this.codecs = sets.map(({ encoding }) => getCodec(encoding));
    this.languages = sets.map(({ languages }, set) => languages ?? priorOf(this.codecs[set].name).languages);
    this.doubleByte = this.codecs.some(({ family }) => family !== 'single-byte');
    this.wordCosts = new Float32Array(sets.length << SLOT_BITS);
    this.sums = new Float64Array(sets.length);
    this.asciiSums = new Float64Array(sets.length);
  }

  weigh(bytes: Uint8Array, start: number, end: number): FieldCosts {
    const { sums, asciiSums } = this;
    const found: FieldCosts = { bounds: [], costs: [] };
    forEachField(bytes, start, end, this.doubleByte, (from, to) => {
      this.sumWords(bytes, from, to, false, sums);
      if (leadIn(sums) < CLOSE) {
        this.sumWords(bytes, from, to, true, asciiSums);
        const least = Math.min(...asciiSums);
        for (let set = 0; set < sums.length; set++) sums[set] += Math.min(CLOSE, asciiSums[set] - least);
      }
      found.bounds.push(from, to);
      for (const sum of sums) found.costs.push(sum);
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
    const { path } = cheapestPath(costs, sets.length, SWITCH);
    for (let field = 0; field < path.length; field++) onField(bounds[2 * field], bounds[2 * field + 1], path[field]);
  }

  /** Sums either the ASCII words of a range or the others. */
  private sumWords(bytes: Uint8Array, start: number, end: number, ascii: boolean, sums: Float64Array): void {
    const { keys, wordCosts } = this;
    sums.fill(0);
    for (let at = start; at < end; at++) {
      const from = at;
      let first = 0x811c9dc5;
      let second = 1;
      let widest = 0;
      for (; at < end && !isSeparator(bytes[at]); at++) {
        first = Math.imul(first ^ bytes[at], 0x01000193);
        second = Math.imul(((second << 5) | (second >>> 27)) + bytes[at], 0x9e3779b1);
        widest |= bytes[at];
      }
      if (at === from || widest < 0x80 !== ascii) continue;
      const slot = second >>> (32 - SLOT_BITS);
      if (keys[2 * slot] !== first || keys[2 * slot + 1] !== second) {
        keys[2 * slot] = first;
        keys[2 * slot + 1] = second;
        this.learn(bytes.subarray(from, at), slot);
      }
      for (let set = 0; set < sums.length; set++) sums[set] += wordCosts[slot * sums.length + set];
      if (leadIn(sums) > DECISIVE) return;
    }
  }

  private learn(word: Uint8Array, slot: number): void {
    const isUtf8 = this.withUtf8 && countSequences(word, 0, word.length) > 0;
    const ceiling = isUtf8 ? textCost(asBuffer(word).toString()) : Number.POSITIVE_INFINITY;
    this.codecs.forEach((codec, set) => {
      this.wordCosts[slot * this.codecs.length + set] = Math.min(
        ceiling,
        costIn(decodeAll(codec, word), this.languages[set]),
      );
    });
  }
}

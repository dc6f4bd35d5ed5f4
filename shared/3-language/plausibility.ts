// How much like real text a text is, as a cost in bits: the lower, the more plausible.
import { once } from '../1-text/once';
import { FOLLOWER, STEPS_PER_BIT } from './format';
import { LANGUAGES, RARITY } from './languages.generated';
import { MODEL } from './model.generated';
import { ASTRAL, Speller } from './spelling';
import { WordCosts } from './word-costs';

const COUNT = LANGUAGES.length;
const ENGLISH = LANGUAGES.indexOf('en');

/** Markup and code are English whatever the language of the text in them, so ASCII words have a limited say. */
const ENGLISH_SAY = 5;
const ASCII_SAY = 30;
/** What a language pays for not being among the expected ones. */
const UNEXPECTED = 6;

const speller = once(() => new Speller(MODEL));
const wordCosts = once(() => new WordCosts());

/** Vietnamese code pages and macOS write accents as marks of their own. */
function composed(text: string): string {
  return /[\u0300-\u036f\u3099\u309a\u1160-\u11ff]/.test(text) ? text.normalize('NFC') : text;
}

const feesByList = new WeakMap<readonly string[], readonly number[]>();

/** What each language starts behind by, in steps. */
function feesFor(expected: readonly string[] = LANGUAGES): readonly number[] {
  let fees = feesByList.get(expected);
  if (!fees) {
    fees = LANGUAGES.map((name, index) => (RARITY[index] + (expected.includes(name) ? 0 : UNEXPECTED)) * STEPS_PER_BIT);
    feesByList.set(expected, fees);
  }
  return fees;
}

/** The running cost of some text in every language. Each piece that is added starts and ends a word. */
export class Tally {
  /** By language: the words beyond ASCII, then the ASCII words. */
  private readonly steps: number[];
  /** Bits that are the same in every language. */
  private common: number;

  constructor(from?: Tally) {
    this.steps = from?.steps.slice() ?? new Array(2 * COUNT).fill(0);
    this.common = from?.common ?? 0;
  }

  add(piece: string): this {
    const text = composed(piece);
    const word = speller();
    const costs = wordCosts();
    for (let at = 0; at < text.length; ) {
      at = word.read(text, at);
      this.common += word.extra;
      if (word.length > 0) this.common += costs.add(word);
    }
    costs.moveTo(this.steps);
    return this;
  }

  copy(): Tally {
    return new Tally(this);
  }

  /** What `more` would add to the cost. */
  costWith(more: string): number {
    return this.copy().add(more).cost() - this.cost();
  }

  /** The cost in the language that suits the text best. `expected` names the languages to favour. */
  cost(expected?: readonly string[]): number {
    const { steps } = this;
    const fees = feesFor(expected);
    let lowest = Number.POSITIVE_INFINITY;
    for (let language = 0; language < COUNT; language++) {
      if (language !== ENGLISH && steps[COUNT + language] < lowest) lowest = steps[COUNT + language];
    }
    const discount = Math.max(0, lowest - steps[COUNT + ENGLISH] - ENGLISH_SAY * STEPS_PER_BIT);
    const highest = lowest + ASCII_SAY * STEPS_PER_BIT;
    let least = Number.POSITIVE_INFINITY;
    for (let language = 0; language < COUNT; language++) {
      const ascii = Math.min(steps[COUNT + language], highest) - (language === ENGLISH ? 0 : discount);
      least = Math.min(least, steps[language] + ascii + fees[language]);
    }
    return least / STEPS_PER_BIT + this.common;
  }
}

export function textCost(text: string): number {
  return new Tally().add(text).cost();
}

/** How rare a character is in the world's text, with no context: 4 for `e`, about 17 for a rare letter. */
export function characterCost(codePoint: number): number {
  return (MODEL[codePoint > 0xffff ? ASTRAL : codePoint] & ~FOLLOWER) / STEPS_PER_BIT;
}

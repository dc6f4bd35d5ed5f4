// How much like real text a text is, as a cost in bits: the lower, the more plausible.
import { once } from '../1-text/once';
import { ASTRAL, DIRECTORY_START, FOLLOWER, STEPS_PER_BIT } from './format';
import { LANGUAGES, RARITY } from './languages.generated';
import { MODEL } from './model.generated';
import { type Model, type Sums, WordCosts } from './word-costs';

/** What a language pays for not being among the expected ones. */
const UNEXPECTED = 6;

export const MAIN_MODEL: Model = {
  languages: LANGUAGES,
  rarity: RARITY,
  characterCosts: MODEL.subarray(0, DIRECTORY_START),
  grams: MODEL.subarray(DIRECTORY_START),
};

/** Vietnamese code pages and macOS write accents as marks of their own. */
function composed(text: string): string {
  return /[\u0300-\u036f\u3099\u309a\u1160-\u11ff]/.test(text) ? text.normalize('NFC') : text;
}

/** A model, and what is worked out of it only once. */
export class Scorer {
  readonly wordCosts = once(() => new WordCosts(this.model));
  private readonly feesByList = new WeakMap<readonly string[], Float64Array>();

  private readonly unexpected: Float64Array;

  constructor(readonly model: Model) {
    this.unexpected = Float64Array.from(model.rarity, (bits) => (bits + UNEXPECTED) * STEPS_PER_BIT);
  }

  /** In the language that suits the text best. */
  costOf(text: string): number {
    return this.wordCosts().leastCostOf(composed(text), this.feesFor());
  }

  /** What each language starts behind by, in steps. */
  feesFor(expected: readonly string[] = this.model.languages): Float64Array {
    const { languages, rarity } = this.model;
    let fees = this.feesByList.get(expected);
    if (!fees) {
      fees = this.unexpected.slice();
      for (const name of expected) {
        const language = languages.indexOf(name);
        if (language >= 0) fees[language] = rarity[language] * STEPS_PER_BIT;
      }
      this.feesByList.set(expected, fees);
    }
    return fees;
  }
}

const MAIN = new Scorer(MAIN_MODEL);

/** The running cost of some text in every language. Each piece that is added starts and ends a word. */
export class Tally {
  private sums: Sums;
  /** The cost with no language favoured, which is asked of a context again and again. */
  private plain?: number;

  constructor(
    from?: Tally,
    private readonly scorer: Scorer = from?.scorer ?? MAIN,
  ) {
    this.sums = from?.sums ?? scorer.wordCosts().none;
  }

  add(piece: string): this {
    this.sums = this.scorer.wordCosts().add(this.sums, composed(piece));
    this.plain = undefined;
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
    if (expected) return this.best(expected).cost;
    this.plain ??= this.best().cost;
    return this.plain;
  }

  /** That language, and the cost in it. */
  best(expected?: readonly string[]): { language: string; cost: number } {
    const { scorer } = this;
    const { language, cost } = scorer.wordCosts().best(this.sums, scorer.feesFor(expected));
    return { language: scorer.model.languages[language], cost };
  }

  /** The plain cost in the best of `languages`; infinite if the model has none of them. */
  costAmong(languages: readonly string[]): number {
    const { steps, common } = this.sums;
    const known = this.scorer.model.languages;
    let least = Number.POSITIVE_INFINITY;
    for (const name of languages) {
      const language = known.indexOf(name);
      if (language >= 0) least = Math.min(least, steps[language] + steps[steps.length / 2 + language]);
    }
    return least / STEPS_PER_BIT + common;
  }
}

export function textCost(text: string): number {
  return MAIN.costOf(text);
}

/** How rare a character is in the world's text, with no context: 4 for `e`, about 17 for a rare letter. */
export function characterCost(codePoint: number): number {
  return (MODEL[codePoint > 0xffff ? ASTRAL : codePoint] & ~FOLLOWER) / STEPS_PER_BIT;
}

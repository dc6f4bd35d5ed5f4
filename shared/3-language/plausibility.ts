// How much like real text a text is, as a cost in bits: the lower, the more plausible.
import { once } from '../1-text/once';
import { FOLLOWER, STEPS_PER_BIT } from './format';
import { MODEL } from './model.generated';
import { ASTRAL, Speller } from './spelling';
import { ENGLISH, MAIN_MODEL, type Model, WordCosts } from './word-costs';

/** Markup and code are English whatever the language of the text in them, so ASCII words have a limited say. */
const ENGLISH_SAY = 5;
const ASCII_SAY = 30;
/** What a language pays for not being among the expected ones. */
const UNEXPECTED = 6;

const speller = once(() => new Speller(MODEL));

/** Vietnamese code pages and macOS write accents as marks of their own. */
function composed(text: string): string {
  return /[\u0300-\u036f\u3099\u309a\u1160-\u11ff]/.test(text) ? text.normalize('NFC') : text;
}

/** A model, and what is worked out of it only once. */
export class Scorer {
  readonly wordCosts = once(() => new WordCosts(this.model));
  private readonly feesByList = new WeakMap<readonly string[], readonly number[]>();

  constructor(readonly model: Model) {}

  /** What each language starts behind by, in steps. */
  feesFor(expected: readonly string[] = this.model.languages): readonly number[] {
    const { languages, rarity } = this.model;
    let fees = this.feesByList.get(expected);
    if (!fees) {
      fees = languages.map(
        (name, index) => (rarity[index] + (expected.includes(name) ? 0 : UNEXPECTED)) * STEPS_PER_BIT,
      );
      this.feesByList.set(expected, fees);
    }
    return fees;
  }
}

const MAIN = new Scorer(MAIN_MODEL);

/** The running cost of some text in every language. Each piece that is added starts and ends a word. */
export class Tally {
  /** By language: the words beyond ASCII, then the ASCII words. */
  private readonly steps: number[];
  /** Bits that are the same in every language. */
  private common: number;
  /** The cost with no language favoured, which is asked of a context again and again. */
  private plain?: number;

  constructor(
    from?: Tally,
    private readonly scorer: Scorer = from?.scorer ?? MAIN,
  ) {
    this.steps = from?.steps.slice() ?? new Array(2 * scorer.model.languages.length).fill(0);
    this.common = from?.common ?? 0;
  }

  add(piece: string): this {
    const text = composed(piece);
    const word = speller();
    const costs = this.scorer.wordCosts();
    for (let at = 0; at < text.length; ) {
      at = word.read(text, at);
      this.common += word.extra;
      if (word.length > 0) this.common += costs.add(word);
    }
    costs.moveTo(this.steps);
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
    const { steps, scorer } = this;
    const fees = scorer.feesFor(expected);
    const count = fees.length;
    let lowest = Number.POSITIVE_INFINITY;
    for (let language = 0; language < count; language++) {
      if (language !== ENGLISH && steps[count + language] < lowest) lowest = steps[count + language];
    }
    const discount = Math.max(0, lowest - steps[count + ENGLISH] - ENGLISH_SAY * STEPS_PER_BIT);
    const highest = lowest + ASCII_SAY * STEPS_PER_BIT;
    let least = Number.POSITIVE_INFINITY;
    let best = ENGLISH;
    for (let language = 0; language < count; language++) {
      const ascii = Math.min(steps[count + language], highest) - (language === ENGLISH ? 0 : discount);
      const total = steps[language] + ascii + fees[language];
      if (total >= least) continue;
      least = total;
      best = language;
    }
    return { language: scorer.model.languages[best], cost: least / STEPS_PER_BIT + this.common };
  }

  /** The plain cost in the best of `languages`; infinite if the model has none of them. */
  costAmong(languages: readonly string[]): number {
    const { steps } = this;
    const known = this.scorer.model.languages;
    let least = Number.POSITIVE_INFINITY;
    for (const name of languages) {
      const language = known.indexOf(name);
      if (language >= 0) least = Math.min(least, steps[language] + steps[known.length + language]);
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

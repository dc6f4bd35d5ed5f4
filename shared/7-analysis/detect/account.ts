import { getCodec } from '../../2-codecs/registry';
import { listCost, otherLanguageCost, parOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import type { Tally } from '../../3-language/plausibility';
import { KANA, STRAY_PUNCTUATION } from '../../3-language/weights';
import { asMeant, typographyCost, withWindowsPunctuation } from './typography';

/** What one encoding makes of some words, and the bits that it takes to explain that text. */
export class Account {
  private readonly tally: Tally;
  private text = '';
  private prose = '';
  /** Bits that are the same whatever the language. */
  private besides = 0;
  private strays = 0;
  private kana = 0;

  /** `context` holds the ASCII words around them. */
  constructor(
    private readonly encoding: string,
    private readonly context: Tally,
  ) {
    this.tally = context.copy();
  }

  add(text: string): void {
    const mended = withWindowsPunctuation(text, this.encoding);
    if (mended !== text) this.strays = STRAY_PUNCTUATION;
    if (/[\uff66-\uff9f]/.test(text)) this.kana = KANA.once;
    const meant = asMeant(mended);
    const { prose, bits } = proseOf(meant);
    this.text += text;
    this.prose += prose;
    this.tally.add(prose);
    this.besides += bits + typographyCost(meant, getCodec(this.encoding).nelEndsLine);
  }

  /** As text in one of the common languages. */
  cost(expected: readonly string[]): number {
    return this.tally.cost(expected) + this.besides + this.strays + this.kana;
  }

  /** As text in a smaller or an unknown language, or as no language at all. */
  otherCost(contextWords: string): number {
    const inLanguage = otherLanguageCost(this.prose, contextWords) + this.besides + this.strays + this.kana;
    return Math.min(inLanguage, this.context.cost() + listCost(this.text));
  }

  /** How far a cost of these words lies over par. */
  misfit(cost: number): number {
    return cost - this.context.cost() - parOf(this.text);
  }
}

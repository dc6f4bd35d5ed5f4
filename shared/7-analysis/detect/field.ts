// The judge of one field, which both the search for a file's sets and the doubts ask.
import { once } from '../../1-text/once';
import { getCodec } from '../../2-codecs/registry';
import { otherLanguageCost, parOf, strainOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import { Tally } from '../../3-language/plausibility';
import { isCommon, LEGACY_PRIORS, priorOf } from '../../3-language/priors';
import { KANA, LOOK_ALIKE } from '../../3-language/weights';
import { forEachField } from '../../6-pipeline/mixed/fields';
import { hasDoubleByteTrace } from './legacy';
import { scorable } from './ranking';
import { asMeant, isMisshapen, typographyCost, withoutLookAlikes } from './typography';
import { isContextWord, isLegacyWord, wordsIn } from './words';

/** The sets that a stray line is mostly in. */
const COMMON = LEGACY_PRIORS.filter(isCommon);
/** The share of the excess over par that a better reading may keep, as a rare name does. */
const LEFT_OVER = 0.3;

/** What an encoding makes of a field. */
export interface Fit {
  text: string;
  cost: number;
  /** How far that is over par. */
  misfit: number;
  /** Above 0 if it is dearer than expected, and worth a closer look. */
  strain: number;
  language: string;
}

export interface Rival {
  encoding: string;
  /** Bits by which it reads better, after its rarity. */
  gain: number;
}

/** Three letters, or two of an East Asian set. */
export function holdsWord(text: string): boolean {
  return /[\p{L}\p{M}]{3}|[\u3041-\ud7a3]{2}/u.test(text);
}

/** Besides what is priced: a capital that ends a word, or a Latin word with a character of another kind in it. */
export function hasOddShape(text: string): boolean {
  return (
    isMisshapen(text) || (/[a-z]/.test(text) && /[a-z](?![A-Z])\p{Lu}|[a-z]{2}[^\0-\x7f\p{sc=Latin}’][a-z]/u.test(text))
  );
}

/** Whether a reading with this misfit makes real text of what had the other. */
export function explains(misfit: number, misfitBefore: number): boolean {
  return misfit < Math.max(0, LEFT_OVER * misfitBefore);
}

export class Field {
  readonly bytes: Buffer;
  private readonly around = once(() => new Tally().add(this.context.join(' ')));
  private readonly fits = new Map<string, Fit>();

  /** `words` are those beyond ASCII, as Latin-1 and each with a space after it, and `context` the others. */
  constructor(
    readonly words: readonly string[],
    readonly context: readonly string[],
  ) {
    this.bytes = Buffer.from(words.join(''), 'latin1');
  }

  /** A word that is in `seen` is no further witness. */
  static of(bytes: Buffer, delimiters: readonly string[] = [], seen: Set<string> = new Set()): Field {
    const all = wordsIn(bytes, delimiters);
    const words = all.filter((word) => isLegacyWord(word) && !seen.has(word) && seen.add(word));
    return new Field(
      words.map((word) => `${word} `),
      all.filter(isContextWord),
    );
  }

  in(encoding: string): Fit {
    const known = this.fits.get(encoding);
    if (known) return known;
    const { languages } = priorOf(encoding);
    const fit = this.judge(scorable(encoding, this.bytes), languages);
    const { text, words } = withoutLookAlikes(fit.text);
    const saving = words > 0 ? Math.max(0, fit.cost - this.judge(text, languages).cost - LOOK_ALIKE * words) : 0;
    fit.cost -= saving;
    fit.misfit -= saving;
    this.fits.set(encoding, fit);
    return fit;
  }

  /** It has the shape of a misreading, or is in a language that the encoding is not made for. English stands in any file. */
  isOddIn(encoding: string): boolean {
    const { text, language } = this.in(encoding);
    return hasOddShape(text) || (language !== 'en' && !priorOf(encoding).languages.includes(language));
  }

  /** A sign or an abbreviation reads as something in any set. A word, or a letter in a sentence, says more. */
  isTellingIn(encoding: string): boolean {
    const { text, language } = this.in(encoding);
    return holdsWord(text) || (language !== 'en' && this.context.length > 1 && /^\p{sc=Latin}/u.test(text));
  }

  /** The common set that makes real text of it and gains most on `own`. */
  rivalOf(own: string): Rival | undefined {
    const { text, cost, misfit } = this.in(own);
    const doubleByte = hasDoubleByteTrace(this.bytes);
    const texts = new Set([text]);
    let best: Rival | undefined;
    for (const { encoding, rarity } of COMMON) {
      if (!doubleByte && getCodec(encoding).family !== 'single-byte') continue;
      const other = scorable(encoding, this.bytes);
      if (texts.has(other)) continue;
      texts.add(other);
      // A language that no model has is no ground to prefer a set.
      const fit = this.judge(other, priorOf(encoding).languages, false);
      const gain = cost - fit.cost - rarity;
      if (explains(fit.misfit, misfit) && gain > (best?.gain ?? 0)) best = { encoding, gain };
    }
    return best;
  }

  private judge(text: string, languages: readonly string[], widely: boolean = true): Fit {
    const meant = asMeant(text);
    const { prose, bits } = proseOf(meant);
    const around = this.around().cost();
    const par = parOf(text) + around;
    const { language, cost: common } = this.around().copy().add(prose).best(languages);
    const isPoor = widely && common + bits > par;
    const cost =
      (isPoor ? Math.min(common, otherLanguageCost(prose, this.context.join(' '))) : common) +
      bits +
      typographyCost(meant, false);
    return {
      text,
      cost,
      // Any text of another alphabet makes half-width kana that are under par.
      misfit: cost - par + (/[\uff66-\uff9f]/.test(text) ? KANA.once : 0),
      strain: Math.max(cost - par, strainOf(text, common + bits - around)),
      language,
    };
  }
}

/** The fields of some lines. A word counts only in the first field that has it. */
export function fieldsOf(lines: readonly Buffer[], delimiters: readonly string[]): Field[] {
  const seen = new Set<string>();
  const fields: Field[] = [];
  for (const line of lines) {
    forEachField(line, 0, line.length, true, (start, end) => {
      fields.push(Field.of(line.subarray(start, end), delimiters, seen));
    });
  }
  return fields.filter(({ words }) => words.length > 0);
}

// Doubt about the reading itself: a stretch of a legacy file that its encoding does not explain.

import { type ByteRange, readRange } from '../../1-text/byte-source';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { isLetter } from '../../1-text/is-letter';
import { matchesIn } from '../../1-text/matches';
import { Recent } from '../../1-text/recent';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { fitCost, mayBeUnknownLanguage, misfitOf, strainOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import { textCost } from '../../3-language/plausibility';
import { LEGACY_PRIORS, priorOf } from '../../3-language/priors';
import { rarityAlone } from '../../3-language/signs';
import { DOUBT } from '../../3-language/weights';
import { encodingsOf, setsOf } from '../../5-recipe/reading';
import type { MixedSet, Reading } from '../../5-recipe/recipe';
import { asBuffer } from '../../6-pipeline/mixed/blocks';
import { type MixedRule, ruleFor } from '../../6-pipeline/mixed/mixed-rule';
import { delimitersOf } from '../detect/delimiters';
import { Field, hasOddShape, holdsWord } from '../detect/field';
import { rankWords } from '../detect/legacy';
import { asLetters } from '../detect/ranking';
import { asMeant, mayHaveWindowsPunctuation, withoutLookAlikes, withWindowsPunctuation } from '../detect/typography';
import { wordsFrom, wordsIn } from '../detect/words';
import type { Doubt, DoubtKind, OtherReading } from './doubt';
import { FieldScreen } from './field-screen';

interface Plan {
  /** The characters that part the fields of a table. */
  delimiters: string;
}

const HEAD = 4096;
/** In units of text. */
const REMEMBERED = 2 ** 18;
const MOST_READINGS = 3;
const LONGEST_JUDGED = 200;
const RARE_ALONE = 7;
const LATIN_WORD = /[a-z]{2}/;
const WORDS = /[^\0-@[-`{-\x7f]+/g;
const BEYOND_ASCII = /[^\0-\x7f]/;

function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Recent<Result>(REMEMBERED);
  return (text) => known.get(text, () => compute(text));
}

function strainOfWord(word: string): number {
  const { prose, bits } = proseOf(word);
  return strainOf(word, textCost(prose) + bits);
}

const wordStrain = remembering(strainOfWord);

/** Only the sentence around it shows whether it is a word. */
function isRareLetter(word: string): boolean {
  return word.length === 1 && word > '\x7f' && isLetter(word) && rarityAlone(word, 'spaced') > RARE_ALONE;
}

function isNoText(words: string, encoding: string): boolean {
  // East Asian text has no spaces around its Latin words.
  const text = asMeant(withoutLookAlikes(asLetters(encoding, words)).text).replace(
    /[a-z]+(?=[\u3000-\uffef])|(?<=[\u3000-\uffef])[a-z]+/gi,
    '',
  );
  const mayBeLanguage = mayBeUnknownLanguage(text) && !/[^\p{sc=Latin}\p{Pi}\p{Pf}\p{Pd}\s´]/u.test(text);
  return /(?![\0-\x7f])\p{L}/u.test(text) && !mayBeLanguage && misfitOf(text) > DOUBT.misfit;
}

/** A word that comes again is no further witness. */
function witnessesIn(text: string): string[] {
  return [...new Set(text.match(WORDS))].filter((word) => BEYOND_ASCII.test(word));
}

function readingIn(encoding: string, bytes: Uint8Array): OtherReading {
  return { text: decodeAll(getCodec(encoding), bytes), label: encodingTitle(encoding), encoding };
}

function legacySetsOf(read: Reading): string[] {
  return encodingsOf(read).filter((encoding) =>
    LEGACY_PRIORS.some((prior) => prior.encoding === getCodec(encoding).name),
  );
}

class MisreadFinder {
  private readonly sets: string[];
  private readonly mixed: readonly MixedSet[];
  private readonly rule?: MixedRule;
  private readonly fields: RegExp;
  private screen?: FieldScreen;
  /** Which sets hold a character. Most fields are ruled out of the others by their first. */
  private readonly holdersOf = remembering((character) =>
    this.sets.map((encoding) => encodeAll(getCodec(encoding), character) !== undefined),
  );
  private readonly reasonsFor = remembering((field) => this.judge(field));
  /** A long word hides one wrong letter from par, but not from a rival. */
  private readonly readsBetter = remembering((word) => {
    const { field, encoding = '' } = (hasOddShape(word) && this.alone(word)) || {};
    return (field?.rivalOf(encoding)?.gain ?? 0) > DOUBT.slack;
  });

  constructor({ delimiters }: Plan, read: Reading) {
    // Double-byte sets have Cyrillic and Greek too, so they are the last to be taken for a text's own.
    const isWide = (encoding: string): number => Number(getCodec(encoding).family !== 'single-byte');
    this.sets = legacySetsOf(read).sort((a, b) => isWide(a) - isWide(b));
    const mixed = setsOf(read.mixedWith);
    this.mixed = mixed;
    // A choice of the user's settles which set a group is in.
    if (mixed.length > 0 && mixed.every(({ readAs }) => !readAs)) this.rule = ruleFor(mixed);
    this.fields = new RegExp(`[^\\0-\\x1f!-&(-,/:-?|${delimiters}]+`, 'g');
  }

  /** `bytesAt` gives the source of a range of the text. Without it, a field is judged in each set that could hold it. */
  find(text: string, bytesAt?: (from: number, to: number) => Uint8Array): Doubt[] {
    const doubts: Doubt[] = [];
    for (const { 0: field, index } of matchesIn(text, this.fields)) {
      if (!BEYOND_ASCII.test(field)) continue;
      const strays = this.strayPunctuation(text, index, field);
      doubts.push(...strays);
      const reasons = strays.length > 0 ? [] : this.reasonsFor(field);
      if (!reasons.some(Boolean)) continue;
      const words = Array.from(field.matchAll(WORDS)).filter(([word]) => BEYOND_ASCII.test(word));
      const last = words[words.length - 1];
      const [from, to] = [index + words[0].index, index + last.index + last[0].length];
      const stretch = text.slice(from, to);
      const bytes = bytesAt?.(from, to);
      // A step may have changed the stretch, and then its bytes say nothing of it.
      const own = bytes ? this.sets.findIndex((encoding) => readingIn(encoding, bytes).text === stretch) : -1;
      const reason = own < 0 ? reasons.find(Boolean) : reasons[own];
      if (reason)
        doubts.push({ from, to, reason, readings: () => (bytes && own >= 0 ? this.readingsOf(stretch, bytes) : []) });
    }
    return doubts;
  }

  linesInDoubt(utf8: Buffer): Iterable<ByteRange> {
    this.screen ??= new FieldScreen({
      endsField: (character) => character.search(this.fields) < 0,
      strainOf: (word) => (this.isSuspectAlone(word) ? Number.POSITIVE_INFINITY : strainOfWord(word)),
      slack: DOUBT.slack,
      longest: LONGEST_JUDGED,
      isSuspect:
        this.rule?.chooser && ((field) => this.inEachSet(field, (bytes, own) => this.tie(bytes, own)).some(Boolean)),
    });
    return this.screen.linesWith(utf8, (field) => this.find(field).length > 0);
  }

  /** Also a word that is not judged as it stands, or that holds a delimiter. */
  private isSuspectAlone(word: string): boolean {
    const [first] = this.sets;
    if (asLetters(first, word) !== word || word.match(this.fields)?.[0] !== word) return true;
    return isRareLetter(word) || (mayHaveWindowsPunctuation(first) && /\P{L}/u.test(word)) || this.readsBetter(word);
  }

  /** Undefined for a set that cannot hold the text. */
  private inEachSet(
    text: string,
    reasonIn: (bytes: Uint8Array, encoding: string) => string | undefined,
  ): (string | undefined)[] {
    const holders = this.holdersOf(/[^\0-\x7f]/u.exec(text)?.[0] ?? '');
    return this.sets.map((encoding, set) => {
      const bytes = holders[set] ? encodeAll(getCodec(encoding), text) : undefined;
      return bytes && reasonIn(bytes, encoding);
    });
  }

  private strayPunctuation(text: string, index: number, field: string): Doubt[] {
    const mended = withWindowsPunctuation(field, this.sets[0]);
    const doubts: Doubt[] = [];
    for (let at = 0; mended !== field && at < field.length; at++) {
      if (mended[at] === text[index + at]) continue;
      const readings = (): OtherReading[] => [
        { text: mended[at], label: encodingTitle('windows-1251'), encoding: 'windows-1251' },
      ];
      doubts.push({
        from: index + at,
        to: index + at + 1,
        reason: 'looks like punctuation from Windows-1251',
        readings,
      });
    }
    return doubts;
  }

  /** Why a field is doubtful, if it is read in each of the sets. */
  private judge(field: string): (string | undefined)[] {
    // Invalid bytes are findings of their own.
    if (hasInvalid(field)) return [];
    const start = field.search(BEYOND_ASCII);
    const judged = field.slice(Math.max(0, start - LONGEST_JUDGED), start + LONGEST_JUDGED);
    const words = witnessesIn(asLetters(this.sets[0], judged));
    const isPoor = words.reduce((bits, word) => bits + wordStrain(word), 0) > DOUBT.slack;
    const isSuspect = isPoor || words.some(this.readsBetter) || (words.some(isRareLetter) && LATIN_WORD.test(judged));
    if (!isSuspect && !this.rule?.chooser) return [];
    return this.inEachSet(
      judged,
      (bytes, encoding) =>
        (isSuspect ? this.betterSet(bytes, encoding) : undefined) ??
        (isPoor && isNoText(words.join(' '), encoding)
          ? `does not read as text in ${encodingTitle(encoding)}`
          : this.tie(bytes, encoding)),
    );
  }

  private alone(word: string): { field: Field; encoding: string } | undefined {
    for (const encoding of this.sets) {
      const bytes = encodeAll(getCodec(encoding), word);
      if (bytes) return { field: Field.of(asBuffer(bytes)), encoding };
    }
    return undefined;
  }

  private betterSet(bytes: Uint8Array, own: string): string | undefined {
    const field = Field.of(asBuffer(bytes));
    const rival = field.rivalOf(own);
    if (!rival || rival.gain <= (field.isTellingIn(rival.encoding) ? DOUBT.rival : 2 * DOUBT.rival)) return undefined;
    return `reads better in ${encodingTitle(rival.encoding)} than in ${encodingTitle(own)}`;
  }

  /** In a file of several legacy sets, a short field may read about as well in two of them. */
  private tie(bytes: Uint8Array, own: string): string | undefined {
    const { rule } = this;
    if (!rule?.chooser) return undefined;
    const costs = rule.chooser.weigh(bytes, 0, bytes.length);
    const least = Math.min(...costs);
    const isNear = (set: number, index: number): boolean =>
      rule.codecs[set].name !== getCodec(own).name && costs[index] < least + Math.max(DOUBT.rival, DOUBT.tie);
    if (!rule.legacy.some(isNear)) return undefined;
    const { text } = readingIn(own, bytes);
    const fees = rule.legacy.map((set) => this.mixed[set].fee ?? 0);
    const ownFee = this.mixed.find(({ encoding }) => encoding === own)?.fee ?? 0;
    // A sign or an abbreviation is something in any set, so it needs more to be taken for the rarer one.
    const margin = (fee: number): number =>
      fee < ownFee && !witnessesIn(text).some(holdsWord) ? DOUBT.rival : DOUBT.tie;
    const rival = rule.legacy
      .map((set) => rule.codecs[set])
      .find((codec, index) => costs[index] < least + margin(fees[index]) && decodeAll(codec, bytes) !== text);
    return rival && `may as well be in ${rival.title}`;
  }

  private readingsOf(stretch: string, bytes: Uint8Array): OtherReading[] {
    const words = wordsIn(asBuffer(bytes), []).map((word) => `${word} `);
    const ranked = rankWords(wordsFrom(words, [])).map(({ encoding }) => encoding);
    const readings = [...this.sets, ...ranked.slice(0, MOST_READINGS + 1)].map((encoding) =>
      readingIn(encoding, bytes),
    );
    const cost = ({ text, encoding = '' }: OtherReading): number =>
      fitCost(text) + (this.sets.includes(encoding) ? 0 : priorOf(encoding).rarity + DOUBT.tie);
    return readings
      .filter(
        ({ text }, index) =>
          text !== stretch && !hasInvalid(text) && readings.findIndex((one) => one.text === text) === index,
      )
      .sort((a, b) => cost(a) - cost(b))
      .slice(0, MOST_READINGS);
  }
}

export const misread: DoubtKind<Plan> = {
  plan({ recipe: { read } }, samples) {
    if (legacySetsOf(read).length === 0) return undefined;
    const plan = { delimiters: delimitersOf(samples[0]?.slice(0, HEAD) ?? '').join('') };
    const finder = new MisreadFinder(plan, read);
    return samples.some((text) => finder.find(text).length > 0) ? plan : undefined;
  },
  create(plan, { source, recipe: { read } }) {
    const finder = new MisreadFinder(plan, read);
    const holdsUtf8 = encodingsOf(read).includes('utf-8');
    return {
      find: ({ text, starts, ends }) =>
        finder
          .find(text, (from, to) => readRange(source, starts[from], ends[to - 1]))
          .filter(
            ({ from, to }) => !holdsUtf8 || ends[to - 1] - starts[from] !== Buffer.byteLength(text.slice(from, to)),
          ),
      isIdle: (utf8) => {
        for (const _ of finder.linesInDoubt(utf8)) return false;
        return true;
      },
      linesInDoubt: ({ utf8 }) => [...finder.linesInDoubt(utf8)],
    };
  },
};

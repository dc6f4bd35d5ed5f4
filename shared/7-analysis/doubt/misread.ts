// Doubt about the reading itself: a stretch of a legacy file that its encoding does not explain.
import { readRange } from '../../1-text/byte-source';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { fitCost, mayBeUnknownLanguage, misfitOf, parOf, strainOf } from '../../3-language/fit';
import { proseOf } from '../../3-language/not-prose';
import { textCost } from '../../3-language/plausibility';
import { isCommon, LEGACY_PRIORS, priorOf } from '../../3-language/priors';
import { DOUBT } from '../../3-language/weights';
import { encodingsOf, setsOf } from '../../5-recipe/reading';
import type { Reading } from '../../5-recipe/recipe';
import { asBuffer } from '../../6-pipeline/mixed/blocks';
import { type MixedRule, ruleFor } from '../../6-pipeline/mixed/mixed-rule';
import { delimitersOf } from '../detect/delimiters';
import { hasDoubleByteTrace, rankWords } from '../detect/legacy';
import { asLetters } from '../detect/ranking';
import { typographyCost, withWindowsPunctuation } from '../detect/typography';
import { wordsFrom, wordsIn } from '../detect/words';
import type { Doubt, DoubtKind, OtherReading } from './doubt';

interface Plan {
  /** The characters that part the fields of a table. */
  delimiters: string;
}

const HEAD = 4096;
const MOST_REMEMBERED = 50_000;
const MOST_READINGS = 3;
const LONGEST_JUDGED = 200;
const WORDS = /[^\0-@[-`{-\x7f]+/g;
const BEYOND_ASCII = /[^\0-\x7f]/;
const LETTER_BEYOND_ASCII = /(?![\0-\x7f])\p{L}/u;
const NO_PART_OF_WORD = /[^\p{sc=Latin}\p{Pi}\p{Pf}\p{Pd}\s´]/u;
/** The sets that a stray line is mostly in. */
const COMMON = LEGACY_PRIORS.filter(isCommon);

function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (!known.has(text)) {
      if (known.size === MOST_REMEMBERED) known.clear();
      known.set(text, compute(text));
    }
    return known.get(text) as Result;
  };
}

const wordStrain = remembering((word) => {
  const { prose, bits } = proseOf(word);
  return strainOf(word, textCost(prose) + bits);
});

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
  private readonly rule?: MixedRule;
  private readonly fields: RegExp;
  private readonly reasonFor = remembering((stretch) => this.judge(stretch));
  private readonly tieIn = remembering((field) => this.judgeChoice(field));

  constructor({ delimiters }: Plan, read: Reading) {
    // Double-byte sets have Cyrillic and Greek too, so they are the last to be taken for a text's own.
    const isWide = (encoding: string): number => Number(getCodec(encoding).family !== 'single-byte');
    this.sets = legacySetsOf(read).sort((a, b) => isWide(a) - isWide(b));
    const mixed = setsOf(read.mixedWith);
    // A choice of the user's settles which set a group is in.
    if (mixed.length > 0 && mixed.every(({ readAs }) => !readAs)) this.rule = ruleFor(mixed);
    this.fields = new RegExp(`[^\\0-\\x1f!-&(-,/:-?|${delimiters}]+`, 'g');
  }

  /** `bytesAt` gives the source of a range of the text. */
  find(text: string, bytesAt?: (from: number, to: number) => Uint8Array): Doubt[] {
    const doubts: Doubt[] = [];
    for (const { 0: field, index } of text.matchAll(this.fields)) {
      if (!BEYOND_ASCII.test(field)) continue;
      const words = Array.from(field.matchAll(WORDS)).filter(([word]) => BEYOND_ASCII.test(word));
      const last = words[words.length - 1];
      const [from, to] = [index + words[0].index, index + last.index + last[0].length];
      const strays = this.strayPunctuation(text, index, field);
      const stretch = text.slice(from, to);
      const reason =
        strays.length > 0 ? undefined : (this.reasonFor(stretch) ?? (this.rule?.chooser && this.tieIn(field)));
      doubts.push(...strays);
      if (reason) doubts.push({ from, to, reason, readings: () => this.readingsOf(stretch, bytesAt?.(from, to)) });
    }
    return doubts;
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

  private bytesOf(text: string): { bytes: Uint8Array; encoding: string } | undefined {
    for (const encoding of this.sets) {
      const bytes = encodeAll(getCodec(encoding), text);
      if (bytes) return { bytes, encoding };
    }
    return undefined;
  }

  private judge(stretch: string): string | undefined {
    // Invalid bytes are findings of their own.
    if (hasInvalid(stretch)) return undefined;
    const words = witnessesIn(asLetters(this.sets[0], stretch.slice(0, LONGEST_JUDGED)));
    const isPoor = words.reduce((bits, word) => bits + wordStrain(word), 0) > DOUBT.slack;
    return isPoor ? this.judgePoor(words.join(' ')) : undefined;
  }

  private judgePoor(text: string): string | undefined {
    const misfit = misfitOf(text);
    const source = this.bytesOf(text);
    if (!source) return undefined;
    const cost = misfit + parOf(text) + typographyCost(text, false);
    const doubleByte = hasDoubleByteTrace(asBuffer(source.bytes));
    const tried = COMMON.filter(({ encoding }) => doubleByte || getCodec(encoding).family === 'single-byte');
    const rivals = tried.map(({ encoding, rarity, languages }) => {
      const other = readingIn(encoding, source.bytes).text;
      const bits = fitCost(other, languages) + typographyCost(other, false);
      return { encoding, gain: bits < parOf(other) ? cost - bits - rarity : 0 };
    });
    const rival = rivals.reduce((best, one) => (one.gain > best.gain ? one : best));
    const own = encodingTitle(source.encoding);
    if (rival.gain > DOUBT.rival) return `reads better in ${encodingTitle(rival.encoding)} than in ${own}`;
    const mayBeLanguage = mayBeUnknownLanguage(text) && !NO_PART_OF_WORD.test(text);
    return misfit > DOUBT.misfit && LETTER_BEYOND_ASCII.test(text) && !mayBeLanguage
      ? `does not read as text in ${own}`
      : undefined;
  }

  /** In a file of several legacy sets, a short field may read about as well in two of them. */
  private judgeChoice(field: string): string | undefined {
    const { rule } = this;
    const source = rule?.chooser && this.bytesOf(field);
    if (!rule?.chooser || !source) return undefined;
    const costs = rule.chooser.weigh(source.bytes, 0, source.bytes.length);
    const least = Math.min(...costs);
    const rival = rule.legacy
      .map((set) => rule.codecs[set])
      .find((codec, index) => costs[index] < least + DOUBT.tie && decodeAll(codec, source.bytes) !== field);
    return rival && `may as well be in ${rival.title}`;
  }

  private readingsOf(stretch: string, bytes?: Uint8Array): OtherReading[] {
    // A step may have changed the stretch, and then its bytes say nothing of it.
    if (!bytes || !this.sets.some((encoding) => readingIn(encoding, bytes).text === stretch)) return [];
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
      isIdle: (utf8) => finder.find(utf8.toString()).length === 0,
    };
  },
};

// The conclusion on a file in which ASCII stands for itself: UTF-8, whole or damaged, a legacy set, or a mix of the two.

import { hasInvalid, INVALID_SEQUENCES, markedBytes } from '../../1-text/invalid-bytes';
import { wholeLength } from '../../1-text/utf8';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import type { Codec } from '../../2-codecs/base/codec';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { fitCost } from '../../3-language/fit';
import { characterCost, textCost } from '../../3-language/plausibility';
import { priorOf } from '../../3-language/priors';
import { CERTAIN_LEAD, CHANCE_UTF_8, DAMAGE, LIKELY_LEAD, MIXING, NEW_SET } from '../../3-language/weights';
import { setsOf } from '../../5-recipe/reading';
import { readingOf } from '../../5-recipe/recipe';
import { mixedCodec } from '../../6-pipeline/mixed/mixed-codec';
import { type Conclusion, certainly, certaintyOf, certaintyOfBest, leadOf, only } from './conclusion';
import { countInvalid } from './decoding';
import type { Evidence, Excerpt } from './evidence';
import { rankLegacy } from './legacy';
import { asLetters, type Ranked } from './ranking';
import { legacyReason } from './reasons';
import { type Part, segment } from './segmentation';
import { severalSets } from './several';

/** What two bytes of UTF-8 give, past the Latin letters in common use. */
const CHANCE_LETTER = /[\u0250-\u07ff]/;
/** Up to this many bad bytes make UTF-8 damaged rather than mixed. */
const FEW_BAD_BYTES = 2;
/** Valid UTF-8 is doubted only up to this many characters. */
const DOUBTFUL_SEQUENCES = 8;
const INSIDE_LATIN_WORD = /[a-z][\u0530-\u07ff][a-z]/i;
const BOM_LEAD = 100;
const MOST_COMPARED = 48;

export interface Hints {
  bom: boolean;
  declared?: string;
  /** All of the file was read. */
  whole: boolean;
  /** The bytes that part the fields of a table, as Latin-1. */
  delimiters: readonly string[];
  /** Lines of each kind that the file holds. */
  survey: readonly Buffer[];
}

function read(encoding: string, { bytes }: Excerpt): string {
  return decodeAll(getCodec(encoding), bytes);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A few GBK or Cyrillic characters can be valid UTF-8 by chance, and then give letters that hardly anyone uses. */
async function validUtf8({ excerpts, sequences }: Evidence, hints: Hints): Promise<Conclusion> {
  const { bom, whole, declared } = hints;
  const conclusion = certainly('utf-8', whole ? 'valid UTF-8 throughout' : 'valid UTF-8 wherever it was sampled');
  if (bom || declared === 'utf-8' || sequences > DOUBTFUL_SEQUENCES) return conclusion;
  const text = excerpts.map(({ bytes }) => bytes.toString()).join('\n');
  const letters = text.match(/[\u0100-\u07ff]/g) ?? [];
  const rare =
    sequences > 1 && letters.some((letter) => characterCost(letter.charCodeAt(0)) >= CHANCE_UTF_8.rareLetter);
  if (!rare && !INSIDE_LATIN_WORD.test(text)) return conclusion;
  const [rival] = await rankLegacy(excerpts, { declared, delimiters: [] });
  const rivalCost = textCost(excerpts.map((excerpt) => read(rival.encoding, excerpt)).join('\n'));
  const lead = rivalCost + priorOf(rival.encoding).rarity + CHANCE_UTF_8.lead - textCost(text);
  if (lead > 0)
    return { ...conclusion, certainty: certaintyOf(lead), ranked: [only('utf-8'), { ...rival, cost: lead }] };
  return {
    ...certainly(rival.encoding, 'valid UTF-8 only by chance: read that way, it is nonsense'),
    ranked: [{ ...rival, cost: lead }, only('utf-8')],
    certainty: certaintyOf(Math.min(-lead, LIKELY_LEAD)),
  };
}

/** Two legacy letters that are UTF-8 by chance give one letter of any alphabet: `дБ` in ISO-8859-5 gives `Ա`. */
function looksLikeChance(mixedText: string, legacy: string): boolean {
  const foreign = (mixedText.match(/[^\0-\x7f]/gu) ?? []).filter((one) => !encodeAll(getCodec(legacy), one));
  return foreign.length > 0 && foreign.length <= 2 && foreign.every((one) => CHANCE_LETTER.test(one));
}

/** By how many bits the file reads better if its runs of valid UTF-8 are taken as such. */
function gainOfMixing(excerpts: readonly Excerpt[], legacy: string): number {
  const mixed = mixedCodec(setsOf(legacy));
  let gain = -MIXING.once;
  for (const excerpt of excerpts) {
    if (!/[\xc2-\xf4][\x80-\xbf]/.test(excerpt.bytes.toString('latin1'))) continue;
    const [plain, mix] = [read(legacy, excerpt), decodeAll(mixed, excerpt.bytes)];
    if (plain !== mix) {
      const fee = looksLikeChance(mix, legacy) ? MIXING.chance : MIXING.line;
      gain += Math.max(0, fitCost(asLetters(legacy, plain)) - fitCost(asLetters(legacy, mix)) - fee);
    }
    if (gain > 200) break;
  }
  return gain;
}

/** By how many bits the lines that are not UTF-8 read better through `codec` than as damaged UTF-8. */
function gainOverDamage(excerpts: readonly Excerpt[], codec: Codec, legacy: string): number {
  const faulty = excerpts.filter(({ utf8 }) => !utf8).slice(0, MOST_COMPARED);
  const gains = faulty.map(({ bytes }) => {
    const damaged = decodeAll(getCodec('utf-8'), bytes);
    const cost = fitCost(damaged.replace(INVALID_SEQUENCES, '')) + DAMAGE.fault * countInvalid(damaged);
    return cost - fitCost(asLetters(legacy, decodeAll(codec, bytes)));
  });
  return sum(gains) - priorOf(legacy).rarity;
}

/** By how many bits the file reads better as UTF-8, mixed or damaged, than in the legacy set alone. */
function leadOfUtf8({ excerpts, sequences, badBytes }: Evidence, legacy: string): number {
  if (sequences === 0) return Number.NEGATIVE_INFINITY;
  const mixing = gainOfMixing(excerpts, legacy);
  if (mixing >= CERTAIN_LEAD || sequences < badBytes) return mixing;
  // East Asian text has no spaces, so one fault can leave no run that is whole.
  return Math.max(mixing, -gainOverDamage(excerpts, getCodec(legacy), legacy) - MIXING.once);
}

function endsCutShort({ excerpts, badBytes }: Evidence): boolean {
  const { bytes } = excerpts[excerpts.length - 1];
  return bytes.length - wholeLength(bytes) === badBytes;
}

/** Every fault opens like one of the file's whole characters, as where a program cut text to length. */
function onlyLoneLeads({ excerpts }: Evidence): boolean {
  const text = excerpts.map(({ bytes }) => decodeAll(getCodec('utf-8'), bytes)).join('');
  const leads = new Set(Buffer.from(text.replace(INVALID_SEQUENCES, '')).filter((byte) => byte >= 0xc2));
  return (text.match(INVALID_SEQUENCES) ?? []).every((fault) => leads.has(markedBytes(fault)[0]));
}

/** Each broken character of UTF-8 is a word in some legacy set. */
function isOnlyDamage(evidence: Evidence, parts: readonly Part[]): boolean {
  if (evidence.sequences <= evidence.badBytes) return false;
  const codec = mixedCodec([
    { encoding: 'utf-8' },
    ...parts.map(({ encoding, languages }) => ({ encoding, languages })),
  ]);
  return (
    onlyLoneLeads(evidence) ||
    gainOverDamage(evidence.excerpts, codec, parts[0].encoding) < NEW_SET.likely * parts.length
  );
}

function partlyUtf8(evidence: Evidence, legacy: Ranked[], utf8Lead: number): Conclusion {
  const [{ encoding, cost }] = legacy;
  const ranked = [only('utf-8', cost - utf8Lead), ...legacy];
  const mixed = { ...readingOf('utf-8'), mixedWith: encoding };
  const loneLeads = onlyLoneLeads(evidence);
  const gain =
    gainOverDamage(evidence.excerpts, mixedCodec(setsOf(encoding)), encoding) -
    (loneLeads ? DAMAGE.loneLead * evidence.badBytes : 0);
  if (gain > 0 && evidence.badBytes > FEW_BAD_BYTES && !loneLeads) {
    const reason = `some of it is UTF-8 and some is ${encodingTitle(encoding)}`;
    const certainty = certaintyOf(Math.min(utf8Lead, gain + LIKELY_LEAD, leadOf(legacy)));
    return { reading: mixed, ranked, certainty, reason, content: 'text' };
  }
  const fault = endsCutShort(evidence) ? 'a character that is cut short' : 'some damage';
  return {
    ...certainly('utf-8', `valid UTF-8 but for ${fault}`),
    rescue: gain > 0 ? mixed : undefined,
    ranked,
    certainty: certaintyOf(evidence.badBytes > evidence.sequences ? Math.min(utf8Lead, LIKELY_LEAD) : utf8Lead),
  };
}

/** Forms of UTF-8 that are invalid as UTF-8, each with the bytes that give it away. */
const UTF_8_DIALECTS = [
  {
    encoding: 'cesu-8',
    sign: /\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]/,
    reason: 'like UTF-8, but with emoji and rare characters stored in two halves',
  },
  {
    encoding: 'mutf-8',
    // Among other letters these two bytes could be Cyrillic or Korean, but then the rest would not be valid.
    sign: /\xc0\x80/,
    reason: 'UTF-8 as Java stores it, with two bytes for the NUL character',
  },
];

function dialectOf({ excerpts }: Evidence): (typeof UTF_8_DIALECTS)[number] | undefined {
  const faulty = excerpts.filter(({ utf8 }) => !utf8);
  return UTF_8_DIALECTS.find(
    ({ encoding, sign }) =>
      faulty.some(({ bytes }) => sign.test(bytes.toString('latin1'))) &&
      excerpts.every((excerpt) => excerpt.cut || !hasInvalid(read(encoding, excerpt))),
  );
}

/** Many a family tree says ANSEL and is not. In ANSEL, nearly every accent lands on a letter that can have it. */
function readsAsAnsel({ excerpts }: Evidence): boolean {
  const text = excerpts.map((excerpt) => read('ansel', excerpt)).join('\n');
  const accentsIn = (form: string): number => form.match(/[\u0300-\u036f]/g)?.length ?? 0;
  return !hasInvalid(text) && 10 * accentsIn(text.normalize('NFC')) <= accentsIn(text);
}

/** For evidence with at least one excerpt. */
export async function asciiBasedConclusion(evidence: Evidence, hints: Hints): Promise<Conclusion> {
  const { excerpts, badBytes } = evidence;
  if (badBytes === 0) return validUtf8(evidence, hints);
  const dialect = dialectOf(evidence);
  if (dialect) return certainly(dialect.encoding, dialect.reason);
  if (hints.declared === 'ansel' && readsAsAnsel(evidence)) {
    return certainly('ansel', 'the file says so, and its accents fit their letters');
  }
  const ranked = await rankLegacy(excerpts, hints);
  const [{ encoding }] = ranked;
  const { parts, unexplained } = segment(hints.survey, encoding, hints.delimiters);
  if (parts.length > 1 && !isOnlyDamage(evidence, parts)) return severalSets(parts, ranked, evidence, hints.bom);
  const utf8Lead = hints.bom ? BOM_LEAD : leadOfUtf8(evidence, encoding);
  if (utf8Lead > 0) return partlyUtf8(evidence, ranked, utf8Lead);
  return {
    reading: readingOf(encoding),
    ranked,
    certainty: certaintyOfBest(ranked, unexplained),
    reason: legacyReason(ranked, excerpts, hints.declared),
    content: 'text',
  };
}

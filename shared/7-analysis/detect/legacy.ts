import { findEncoding } from '../../2-codecs/base/catalogue';
import { declaredBits, favouring, isCommon, LEGACY_PRIORS, type Prior, priorOf } from '../../3-language/priors';
import { CERTAIN_LEAD, DECLARED, LIKELY_LEAD, LIST, LONE_LETTERS, SECOND_OPINION } from '../../3-language/weights';
import { leadOf } from './conclusion';
import type { Excerpt } from './evidence';
import { type Ranked, race, rank, scorable, type Words } from './ranking';
import { secondOpinion } from './second-opinion';
import { wordsOf } from './words';

const OTHER_ALPHABETS = /^(?:ru|uk|kk|el|he|ar|th|hy|ka)$/;
const GUESSED_STAGES = 4;
const WORD = /[a-z\x80-\xff]{3}/i;

/** A byte beyond ASCII alone between ASCII bytes, which a double-byte set can read only as a pair with the next. */
const LONE_HIGH_BYTES = /(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])/g;
const BROKEN_PAIR = /(?<![\x80-\xff])[\x81-\x9f\xe0-\xfe] /g;

/** Spares the loading of five large tables for European text. */
function mayBeDoubleByte(text: string): boolean {
  const high = text.replace(/[\0-\x7f]+/g, '').length;
  const lone = text.match(LONE_HIGH_BYTES)?.length ?? 0;
  const broken = text.match(BROKEN_PAIR)?.length ?? 0;
  return broken * 20 <= high && (lone < 12 || lone < 0.8 * high);
}

export function isLegacy(encoding: string): boolean {
  const info = findEncoding(encoding);
  return info?.family === 'multi-byte' || (info?.family === 'single-byte' && !info.nelEndsLine);
}

/** Cyrillic, Greek and the like have words of one letter, but no text has only those: `×` is not `в`. */
function doubtingLoneLetters(priors: readonly Prior[], words: string): readonly Prior[] {
  if (/[\x80-\xff]{2}/.test(words)) return priors;
  const bits = LONE_LETTERS.once + LONE_LETTERS.each * Math.min(5, new Set(words.match(/[\x80-\xff]/g)).size);
  return priors
    .map((prior) => (OTHER_ALPHABETS.test(prior.languages[0]) ? { ...prior, rarity: prior.rarity + bits } : prior))
    .sort((a, b) => a.rarity - b.rarity);
}

function priorsFor(stages: readonly Buffer[]): readonly Prior[] {
  const words = Buffer.concat(stages).toString('latin1');
  const doubleByte = mayBeDoubleByte(words);
  const usual = LEGACY_PRIORS.filter(({ encoding }) => doubleByte || findEncoding(encoding)?.family === 'single-byte');
  return doubtingLoneLetters(usual, words);
}

/** Even a declaration made by habit gives way only to a reading that makes real text. */
function rankDeclared(priors: readonly Prior[], words: Words, declared: string): Ranked[] {
  const rankWith = (bits: number): Ranked[] => rank(favouring(priors, priorOf(declared), bits), words);
  const ranked = rankWith(declaredBits(declared));
  const [{ encoding, misfit = 0 }] = ranked;
  // An accent or two in a Latin word is no list, however odd the word.
  const mayBeList = /[\x80-\xff]{4}/.test(Buffer.concat(words.stages).toString('latin1'));
  const convinces = encoding === declared || !mayBeList || misfit + priorOf(encoding).rarity < 0;
  return convinces ? ranked : rankWith(DECLARED.meant + LIST.once);
}

/** Double-byte sets are ranked one by one, so their twins are found only now. */
function withTwinsJoined(ranked: readonly Ranked[], stages: readonly Buffer[]): Ranked[] {
  const [best, ...rest] = ranked;
  if (findEncoding(best.encoding)?.family !== 'multi-byte') return [...ranked];
  const all = Buffer.concat(stages);
  const text = scorable(best.encoding, all);
  const twins = rest.slice(0, 3).filter(({ encoding }) => scorable(encoding, all) === text);
  return [{ ...best, sameText: twins.map(({ encoding }) => encoding) }, ...rest.filter((one) => !twins.includes(one))];
}

/** The model has no feel for letters outside words, as in a keyboard layout: they count half, and prove nothing. */
function tempered(ranked: Ranked[], stages: readonly Buffer[]): Ranked[] {
  const bytes = Buffer.concat(stages);
  if (ranked.length === 1 || bytes.length === 0 || WORD.test(bytes.toString('latin1'))) return ranked;
  const [best] = ranked;
  const share = /(?![\0-\x7f])\p{L}/u.test(scorable(best.encoding, bytes)) ? 0.5 : 1;
  const scale = Math.min(share, (CERTAIN_LEAD - 1) / leadOf(ranked));
  return ranked.map((one) => ({ ...one, cost: best.cost + scale * (one.cost - best.cost) }));
}

/** Ranks the ASCII-based legacy encodings. */
export function rankWords(words: Words, declared?: string): Ranked[] {
  const { stages } = words;
  const priors = priorsFor(stages);
  const ranked = declared && isLegacy(declared) ? rankDeclared(priors, words, declared) : rank(priors, words);
  return tempered(withTwinsJoined(ranked, stages), stages);
}

/** Two characters of a double-byte set leave this trace. Without it, a stray field is not worth loading their tables. */
export function hasDoubleByteTrace(bytes: Buffer): boolean {
  return /[\x80-\xff]{2}|[\x81-\x9f].[\x81-\x9f]|[\xa1-\xc6][@-~][\xa1-\xc6]/.test(bytes.toString('latin1'));
}

/** A quick guess at the set of a part of a file, from the common languages alone. */
export function guessAt(words: Words): string {
  const doubleByte = hasDoubleByteTrace(Buffer.concat(words.stages));
  const priors = priorsFor(words.stages).filter(
    ({ encoding }) => doubleByte || findEncoding(encoding)?.family === 'single-byte',
  );
  return race(priors, { ...words, stages: words.stages.slice(0, GUESSED_STAGES) })[0].encoding;
}

/** Of the readings that have no chance, those worth naming are the ones that the user may have had in mind. */
function withCommonRivals(ranked: readonly Ranked[]): Ranked[] {
  const isExotic = ({ encoding, cost }: Ranked): number =>
    Number(cost >= ranked[0].cost + CERTAIN_LEAD && !isCommon(priorOf(encoding)));
  return [...ranked].sort((a, b) => isExotic(a) - isExotic(b));
}

/** jschardet, which is slow to start, is asked only about a close call. */
export async function rankLegacy(
  excerpts: readonly Excerpt[],
  { declared, delimiters }: { declared?: string; delimiters: readonly string[] },
): Promise<Ranked[]> {
  const ranked = rankWords(wordsOf(excerpts, delimiters), declared);
  if (leadOf(ranked) >= LIKELY_LEAD) return withCommonRivals(ranked);
  const named = await secondOpinion(excerpts);
  const backed = (one: Ranked): boolean => [one.encoding, ...one.sameText].includes(named ?? '');
  return ranked
    .map((one) => (backed(one) ? { ...one, cost: one.cost - SECOND_OPINION } : one))
    .sort((a, b) => a.cost - b.cost);
}

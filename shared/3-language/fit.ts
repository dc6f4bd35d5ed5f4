// Whether a reading explains a text at all, whatever its rivals make of it.
import { proseOf } from './not-prose';
import { characterCost, Tally, textCost } from './plausibility';
import { smallerTally } from './smaller';
import { ALPHABET_MARGIN, LIST, PAR, UNKNOWN_LANGUAGE } from './weights';

const ACCENTED = /(?![\0-\x7f])\p{sc=Latin}/gu;
/** Letters that do not come apart into a plain one and an accent. */
const PLAIN: Record<string, string> = { ß: 's', ø: 'o', æ: 'a', œ: 'o', ð: 'd', đ: 'd', ł: 'l', ı: 'i', þ: 't' };
const NO_CHARACTER = /[\x80-\x9f\p{Cs}\p{Co}]/u;

/** The cost that real text of this length stays under. An East Asian character counts as two bytes. */
export function parOf(text: string): number {
  let bits = 0;
  let inWord = false;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x20 && !inWord) bits += PAR.word;
    inWord = unit > 0x20;
    if (unit >= 0x80) bits += unit >= 0x2e80 && (unit < 0xff61 || unit > 0xff9f) ? 2 * PAR.byte : PAR.byte;
    else if (inWord) bits += PAR.ascii;
  }
  return bits;
}

/** By how much a text that costs so much in a common language is dearer than expected, and worth a closer look. */
export function strainOf(text: string, cost: number): number {
  return cost - parOf(text) + ALPHABET_MARGIN * text.replace(/[^\u0370-\u0e7f\uff66-\uff9f]+/g, '').length;
}

/** The cost if the characters beyond ASCII make no words. */
export function listCost(text: string): number {
  if (NO_CHARACTER.test(text)) return Number.POSITIVE_INFINITY;
  const listed = text.replace(/[\0-\x7f]+/g, '');
  return LIST.once + parOf(listed) + LIST.byte * listed.length + textCost(text.replace(/[^\0-\x7f]+/g, ' '));
}

function withoutAccent(letter: string): string {
  const small = letter.toLowerCase();
  const plain = PLAIN[small] ?? small.normalize('NFD')[0];
  return small === letter ? plain : plain.toUpperCase();
}

/** Whether the words could be of some language in Latin letters. None has accents on most of its letters. */
export function mayBeUnknownLanguage(prose: string): boolean {
  const accented = prose.match(ACCENTED)?.length ?? 0;
  return accented > 0 && accented <= prose.replace(/[^a-z]+/gi, '').length;
}

/** Each letter is paid for once, so a text that is consistent with itself comes cheap. */
function unknownLanguageCost(prose: string, context: string): number {
  if (!mayBeUnknownLanguage(prose)) return Number.POSITIVE_INFINITY;
  const letters = prose.match(ACCENTED) ?? [];
  let bits = UNKNOWN_LANGUAGE.once + UNKNOWN_LANGUAGE.accent * letters.length;
  for (const letter of new Set(letters.join('').toLowerCase())) bits += characterCost(letter.charCodeAt(0));
  return bits + new Tally().add(`${context} ${prose.replace(ACCENTED, withoutAccent)}`).cost();
}

/** The cost in a language that the main model lacks. `context` is ASCII text around it, and is part of the cost. */
export function otherLanguageCost(prose: string, context: string = ''): number {
  return Math.min(smallerTally().add(`${context} ${prose}`).cost(), unknownLanguageCost(prose, context));
}

/** The cost of a text by the best account of it. Other languages are tried only if the common ones fit poorly. */
export function fitCost(text: string, expected?: readonly string[]): number {
  const { prose, bits } = proseOf(text);
  const cost = new Tally().add(prose).cost(expected);
  return bits + (cost > parOf(prose) ? Math.min(cost, otherLanguageCost(prose)) : cost);
}

/** By how many bits a text is over par. Real text is below 0, and misread text mostly far above. */
export function misfitOf(text: string): number {
  return fitCost(text) - parOf(text);
}

// Sound text that passes for garbled. The language model knows words, not these habits of writing.
import { once } from '../../../1-text/once';
import { ODD, oddness } from '../gate/oddness';
import type { Piece } from '../undo/piece';

const CLOSER = '[\xa0»«”“’‘…—–•®™¡›‹ ?"\']';
const NO_LETTER_BEFORE = '(?<!\\p{L})';

/** Each takes in all of one seeming character of UTF-8. */
const HABITS = [
  // A last capital, then what closes a word or joins two: AVELÃ…, BRONTË™, KESÄ–SYKSY, BEYONCÉ’s
  `(?<=\\p{Lu})(?!Â[^ ?]|Ã¡)\\p{Lu}(?:[’ ]|${CLOSER}(?![A-Za-z]))`,
  '(?<=\\p{Lu}{2})[Ä-Þ][–—…•\xa0]',
  '(?<=[A-Z]{2})[Æ-Ïç-ï][¡-¿]{1,2}(?!\\p{L})',
  // The same for a word of one capital, and for ß: È…, Fuß“
  `${NO_LETTER_BEFORE}[Â-ÍÒ-ÞЕИУ]["'](?!\\p{L})|${NO_LETTER_BEFORE}[Ä-ÍÒ-ÞЕИУ][»”“’…™](?!\\p{L})`,
  `(?<=[a-z])ß${CLOSER}`,
  // A last small letter, then several: Zoë…”, olá´´, été »
  `(?:(?<=[A-Za-zÀ-ɏ])(?!â|ï»¿)\\p{Ll}|[àáéèêí])[\xa0»«”“’‘…—–•®™©°´¡¿›‹†·€ ?]{2,3}(?![a-z](?<! .))`,
  // An accent for an apostrophe: ANDRÉ´s
  '(?<=[A-Za-z])[^ÂÃĂ√¬ƒ≈]´',
  // A letter by itself, named or in s p a c e d text.
  '(?<=^| )Â (?! )|(?<=(?:^| )[A-ZÀ-Þ] )Ã (?=[A-Z](?![A-Za-z]))',
  // One letter or sign before a no-break space: 640 × 480
  '(?<![^\\0-\\x7f\xa0])[Æ-ß][\xa0 ](?![^\\0-\\x7f])',
  // Formulas and measures: √π, ≈∞, 5 Å², Ø±0.1, Р№ 5
  `${NO_LETTER_BEFORE}(?:[√≈∆][π∞∂∑∏∫µΩ]|¬∂)(?![A-Za-z]{2})`,
  '(?<![A-Za-z])[√≈∆].[√≈∆].(?![A-Za-z])',
  `${NO_LETTER_BEFORE}(?:[ÅØÙ×][²³±¼½¾´]|×[™®…“”»]|[А-Я]№|[ء-ي]§)(?!\\p{L})`,
  // Faces, in which ¬ is an eye or a brow, and frames.
  `¬\\p{L}(?<![ªºµπæøΩßØÆ])|${NO_LETTER_BEFORE}¬[´¨™]`,
  '(?<![A-Za-z]{2})[─-╬][─│┌┐└┘├┤┬┴┼]',
];

const habit = once(() => new RegExp(HABITS.join('|'), 'uy'));

/** Whether sound text is in the habit of looking like this piece of seeming UTF-8. */
export function isHabit(line: string, { from, to, text }: Piece): boolean {
  // One letter of a far script, glued to a Latin word, is what two stray characters make.
  if (/^[\u0460-\u1dff\u{f0000}-\u{10ffff}]$/u.test(text) && /[A-Za-z]/.test((line[from - 1] ?? '') + (line[to] ?? '')))
    return true;
  const pattern = habit();
  pattern.lastIndex = from;
  return pattern.test(line) && pattern.lastIndex === to;
}

const lettersOf = (word: string): string => word.replace(/\P{L}/gu, '');

/** So many characters in the order of their codes are an alphabet, and no word, even with one out of place now and then. */
const ALPHABET = { shortest: 5, perSlip: 7, pairs: 3 };

const lowerCases = once(() => new Uint16Array(0x10000));

/** A letter whose lower case is longer stays as it is. */
function inLowerCase(unit: number): number {
  const known = lowerCases();
  if (known[unit] === 0) {
    const lower = String.fromCharCode(unit).toLowerCase();
    known[unit] = lower.length === 1 ? lower.charCodeAt(0) : unit;
  }
  return known[unit];
}

/** How often a letter stands beside itself in the other case. */
function bothCases(word: string): number {
  let pairs = 0;
  for (let index = 1; index < word.length; index++) {
    const [before, unit] = [word.charCodeAt(index - 1), word.charCodeAt(index)];
    if (unit !== before && inLowerCase(unit) === inLowerCase(before)) pairs++;
  }
  return pairs;
}

/** Whether a word lists characters: letters in both cases, or a stretch of an alphabet. */
export function isList(word: string): boolean {
  const pairs = bothCases(word);
  if (word.length === 2 ? pairs === 1 : pairs >= Math.max(ALPHABET.pairs, word.length / 4)) return true;
  let slips = 0;
  for (let index = 1; index < word.length; index++) if (word.charCodeAt(index) <= word.charCodeAt(index - 1)) slips++;
  return word.length >= ALPHABET.shortest && slips <= word.length / ALPHABET.perSlip && !/[A-Za-z]{2}/.test(word);
}

/** A rule from corner to corner. */
const FRAME = /^[┌├└╔╠╚╟╞][─═┬┼┴╦╬╩╤╧╪╫]+[┐┤┘╗╣╝╢╡]$/;

const PARTNERS: Readonly<Record<string, string>> = { '«': '»', '»': '«', '¡': '!', '¿': '?' };

/**
 * Between legacy sets, any letter is a word somewhere, and that one sign is commoner than another says nothing. Nor
 * does a row of ornaments, a formula such as `m≤n`, or a quote that has its partner.
 */
export function saysNothing(word: string, reading: string, line: string): boolean {
  if (FRAME.test(reading)) return false;
  const letters = lettersOf(reading);
  if (letters === '' || (word.length === reading.length && lettersOf(word) === letters)) return true;
  if (/^(.)\1*$/su.test(word) || isList(reading)) return true;
  const quote = /^[«»¡¿](?=\p{L}+$)|(?<=^\p{L}+)[«»]$/u.exec(word)?.[0];
  if (quote && line.includes(PARTNERS[quote]) && oddness(word) < ODD) return true;
  return /^(?:[\xa1-\xbf×÷]+|[‘’“”„–—…]+|\p{L}…|[A-Za-z]?[≤≥≡][A-Za-z]?)$/u.test(word);
}

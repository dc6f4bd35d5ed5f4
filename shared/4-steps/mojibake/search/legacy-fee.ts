// Any text is valid in most legacy encodings, so these are the ways in which the language model is fooled. In bits.
import { ODD, oddness } from '../gate/oddness';

/** For each sign in a row of Latin-1 signs, which people draw with. Almost any two make a common ideograph. */
const ORNAMENT = 3;
/** That one sign is commoner than another in some language says little about this text. */
const SIGN_FOR_SIGN = 12;
/** In ISO-8859-2, `«` and `»` are letters of Slovak. */
const PAIRED_QUOTE = 20;
/** Any letter is a word in some language. */
const LONE_LETTER = 3;
/** `É…` is two bytes of some double-byte set, too. */
const HESITATION = 12;
/** In Russian text the model finds `Genève` no better than `Genиve`. */
const MIXED_SCRIPT = 20;
/** A row of quotes, dashes or frame pieces costs the model next to nothing, and is seldom what a word was. */
const LETTERS_TO_PUNCTUATION = 12;

/** In the word's favour: the model is lenient with a sign between letters, as in `G³upi`, which real words never have. */
const MENDED_WORD = 6;
const SIGN_INSIDE_WORD = /[A-Za-z][\x81\x8d\x8f\x90\x9d¡³¹¼½¾¿±¶\u2500-\u25a0][a-z]/;

const PARTNERS: Readonly<Record<string, string>> = { '«': '»', '»': '«', '¡': '!', '¿': '?' };

function lettersOf(word: string): string {
  return word.replace(/\P{L}/gu, '');
}

function losesPairedSign(word: string, repaired: string, line: string): boolean {
  const signs = word.match(/^[«»¡¿]|[«»]$/g) ?? [];
  return signs.some((sign) => !repaired.includes(sign) && line.includes(PARTNERS[sign])) && oddness(word) < ODD;
}

function mixesScripts(word: string, repaired: string): boolean {
  const isMostlyAscii = word.replace(/[A-Za-z]/g, '').length < word.length / 2;
  return isMostlyAscii && oddness(repaired) > oddness(word) && /[\u0370-\u0e7f]/.test(repaired);
}

/** How much more a word of a line has to gain from a mistake between legacy encodings being undone. */
export function legacyFee(word: string, repaired: string, line: string): number {
  if (losesPairedSign(word, repaired, line)) return PAIRED_QUOTE;
  if (/^[\xa1-\xbf×÷]{2,}$/.test(word)) return ORNAMENT * word.length;
  if (word.length === repaired.length && lettersOf(word) === lettersOf(repaired)) return SIGN_FOR_SIGN;
  if (word.length === 1) return LONE_LETTER;
  if (SIGN_INSIDE_WORD.test(word) && lettersOf(repaired) === repaired && oddness(repaired) === 0) return -MENDED_WORD;
  if (/^\p{L}…$/u.test(word) && repaired.length === 1) return HESITATION;
  if (mixesScripts(word, repaired)) return MIXED_SCRIPT;
  return lettersOf(word) === word && /^[\p{P}\u2500-\u25a0]{2}/u.test(repaired) ? LETTERS_TO_PUNCTUATION : 0;
}

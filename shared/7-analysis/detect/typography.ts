// What the language model does not know, as it sees single words and prices all ASCII punctuation alike.

import { singleByteTable } from '../../2-codecs/tables';
import { LOOK_ALIKES } from '../../3-language/look-alikes';
import { loneSignCost } from '../../3-language/signs';
import { IDIOM, MISSHAPEN } from '../../3-language/weights';

const SIGN = '[¢-¨©¬®¯°±²³¶¸¹¼½¾×÷†‡‰™ˆ˜˘˙˛˝ˇ]';
const MISSHAPEN_PLACES = new RegExp(
  [
    // A sign that opens a word or stands inside one, as in `½uvre` and `M™r`.
    `${SIGN}(?:(?=[a-z]{3})|(?<=[^\\0-@[-\`{-¿].)(?=[^\\0-@[-\`{-¿]))`,
    // A quotation mark, a capital or an ideograph between small letters, as in `l„uft` and `vidŽo`.
    '[„‚‹›«»“”¡¿À-ÖØ-ÞŠŽŒŸ\\u3400-\\ud7a3](?<=[a-z].)(?=[a-z])',
    // The two Greek sets have these where the other has `Ά`.
    '[’¶](?=[ά-ώ]{2})',
    // Pieces of a frame with no stroke or shade among them.
    '(?<![─-■])(?:(?![─═▀▄█░▒▓])[─-■]){2,}(?![─-■])',
    // A control that no text has.
    '[\\x80-\\x9f]',
  ].join('|'),
  'g',
);

/** EBCDIC's code pages differ most in where they keep these signs. */
const IDIOMS = /<!|&#|"#|!=| \|\| |\w@\w+\.|\[[^[\]\n]{0,40}\]|\{[^{}\n]{0,40}\}/g;
/** Where one page has `|` between fields, another has a sign that ends a word. */
const MISPLACED = /[a-z][!\]][\w#]/gi;

export function isMisshapen(text: string): boolean {
  return text.search(MISSHAPEN_PLACES) >= 0;
}

/** Bits to add to the model's cost of a text. */
export function typographyCost(text: string, ebcdic: boolean): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const idioms = ebcdic ? count(IDIOMS) - count(MISPLACED) : 0;
  return MISSHAPEN * count(MISSHAPEN_PLACES) + loneSignCost(text) - IDIOM * idioms;
}

const isLatin = (unit: string = ''): boolean => /[a-z]/i.test(unit);

/**
 * The text as the model knows it. A direction mark is as common as a sign, many keyboards tempt people to write `don´t`,
 * and East Asian text has no space around a Latin word.
 */
export function asMeant(text: string): string {
  return text
    .replace(/[\u200e\u200f]/g, '*')
    .replace(/´(?:(?<=[a-z].)(?=(?:[stmd]|ll|re|ve) )|(?<=(?:^| )[ldjn].)(?=[aeiouh]))/gi, '’')
    .replace(
      /[\u3000-\ud7a3]{2,}/g,
      (run, at) => `${isLatin(text[at - 1]) ? ' ' : ''}${run}${isLatin(text[at + run.length]) ? ' ' : ''}`,
    );
}

const WITH_LOOK_ALIKES = new RegExp(
  `(?<!\\S)(?=\\S*[а-яА-Я])(?=\\S*[a-z]{2})[A-Za-z${LOOK_ALIKES.cyrillic}]+(?!\\S)`,
  'g',
);

/** Typists leave Cyrillic letters in Latin words where the two look alike. Gives the text without, and how many words had one. */
export function withoutLookAlikes(text: string): { text: string; words: number } {
  let words = 0;
  const latin = text.replace(WITH_LOOK_ALIKES, (word) => {
    words++;
    return word.replace(/[а-я]/gi, (letter) => LOOK_ALIKES.latin[LOOK_ALIKES.cyrillic.indexOf(letter)]);
  });
  return { text: latin, words };
}

/** A piece of a frame, or a sign of mathematics, with no other beside it. */
const LONE_SIGN = /(?<![\u2200-\u25ff])[\u2200-\u24ff\u2503-\u2550\u2552-\u25ff](?![\u2200-\u25ff])/g;

/** KOI8 has such signs where Windows has its quotes and dashes, which pages then hold by pasting. */
export function withWindowsPunctuation(text: string, encoding: string): string {
  if (!mayHaveWindowsPunctuation(encoding) || !/[а-я]{3}/i.test(text)) return text;
  return text.replace(LONE_SIGN, (sign) => {
    const meant = String.fromCharCode(
      singleByteTable('windows-1251')[singleByteTable(encoding).indexOf(sign.charCodeAt(0))],
    );
    return /\p{L}/u.test(meant) ? sign : meant;
  });
}

export function mayHaveWindowsPunctuation(encoding: string): boolean {
  return encoding.startsWith('koi8');
}

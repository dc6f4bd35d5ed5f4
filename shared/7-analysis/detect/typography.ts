// What the language model does not know, as it sees single words and prices all ASCII punctuation alike.
import { singleByteTable } from '../../2-codecs/tables';
import { IDIOM, SIGN_FOR_LETTER } from '../../3-language/weights';

/** A sign that opens a word or stands inside one, as in `½uvre` and `M™r`, is most likely a misread letter. */
const SIGN = '[¢-¨©¬®¯°±²³¶¸¹¼½¾×÷†‡‰™ˆ˜˘˙˛˝ˇ]';
const MISREAD_LETTER = new RegExp(`${SIGN}(?:(?=[a-z]{3})|(?<=[^\\0-@[-\`{-¿].)(?=[^\\0-@[-\`{-¿]))`, 'g');

/** EBCDIC's code pages differ most in where they keep these signs. */
const IDIOMS = /<!|&#|"#|!=| \|\| |\w@\w+\.|\[[^[\]\n]{0,40}\]|\{[^{}\n]{0,40}\}/g;
/** Where one page has `|` between fields, another has a sign that ends a word. */
const MISPLACED = /[a-z][!\]][\w#]/gi;

/** Bits to add to the model's cost of a text. */
export function typographyCost(text: string, ebcdic: boolean): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const idioms = ebcdic ? count(IDIOMS) - count(MISPLACED) : 0;
  return SIGN_FOR_LETTER * count(MISREAD_LETTER) - IDIOM * idioms;
}

/** Many keyboards tempt people to write `don´t` and `l´eau`. */
export function withApostrophes(text: string): string {
  return text.replace(/´(?:(?<=[a-z].)(?=(?:[stmd]|ll|re|ve) )|(?<=(?:^| )[ldjn].)(?=[aeiouh]))/gi, '’');
}

/** A piece of a frame, or a sign of mathematics, with no other beside it. */
const LONE_SIGN = /(?<![\u2200-\u25ff])[\u2200-\u24ff\u2503-\u2550\u2552-\u25ff](?![\u2200-\u25ff])/g;

/** KOI8 has such signs where Windows has its quotes and dashes, which pages then hold by pasting. */
export function withWindowsPunctuation(text: string, encoding: string): string {
  if (!encoding.startsWith('koi8') || !/[а-я]{3}/i.test(text)) return text;
  return text.replace(LONE_SIGN, (sign) => {
    const meant = String.fromCharCode(
      singleByteTable('windows-1251')[singleByteTable(encoding).indexOf(sign.charCodeAt(0))],
    );
    return /\p{L}/u.test(meant) ? sign : meant;
  });
}

import { isInvalidMarker } from './invalid-bytes';
import { hexByte } from './notation';

const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ud800-\udfff]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** `\u00E9`, and a pair of those beyond the BMP, as JSON, Java and JavaScript read them. */
export function unicodeEscape(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
}

/** `\xC3\xA9` */
export function byteEscapes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => `\\x${hexByte(byte)}`).join('');
}

/** Spells out whatever could steer a terminal or reorder a message: controls, bidi controls and invalid bytes. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x80 || isInvalidMarker(code)) return SHORT_ESCAPES[character] ?? byteEscapes([code & 0xff]);
    return unicodeEscape(character);
  });
}

/** At most `most` characters of a text, and an ellipsis if it has more. */
export function startOfText(text: string, most: number): string {
  const characters = Array.from(text.slice(0, 2 * most + 2));
  return characters.length > most ? `${characters.slice(0, most).join('')}…` : text;
}

const LONGEST_QUOTE = 40;

/** The start of a text in quotation marks, fit for a message. */
export function quoted(text: string): string {
  return `“${printable(startOfText(text, LONGEST_QUOTE))}”`;
}

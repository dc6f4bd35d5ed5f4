import { decodeHTMLStrict } from 'entities/decode';
import { type ByteRun, byteRunReader } from './byte-runs';
import type { Escape } from './escape-names';
import { mimeWordReader } from './mime-words';
import { quotedJisReader, SOFT_BREAK } from './quoted-printable';
import { type EscapeReader, matchAt, oneEscape, scalarText } from './reader';

export const HEX = '[0-9A-Fa-f]';

/** A reader for escapes that name one UTF-16 unit or code point each. Two surrogates in a row are one character. */
export function numberReader(source: string, numberIn: (escaped: string) => number): EscapeReader {
  const pattern = new RegExp(source, 'y');
  return {
    opening: source,
    read(text, at) {
      const first = matchAt(pattern, text, at)?.[0] ?? '';
      const high = numberIn(first);
      const second = high >= 0xd800 && high < 0xdc00 ? matchAt(pattern, text, at + first.length)?.[0] : undefined;
      const low = second ? numberIn(second) : 0;
      if (low >= 0xdc00 && low <= 0xdfff) return oneEscape(at, first + second, String.fromCharCode(high, low));
      return oneEscape(at, first, scalarText(high));
    },
  };
}

export function patternReader(source: string, decode: (escaped: string) => string | undefined): EscapeReader {
  const pattern = new RegExp(source, 'y');
  return {
    opening: source,
    read(text, at) {
      const escaped = matchAt(pattern, text, at)?.[0] ?? '';
      return oneEscape(at, escaped, decode(escaped));
    },
  };
}

/** `%02d` is a format, and `50%de` or `100%Baumwolle` a percentage. */
function isOrdinaryPercent({ bytes, positions }: ByteRun, text: string): boolean {
  if (bytes.length > 1) return false;
  if (bytes[0] < 0x20) return !'\t\n\r'.includes(String.fromCharCode(bytes[0]));
  return bytes[0] >= 0x80 && /\d%|%[A-F][a-f]/.test(text.slice(Math.max(0, positions[0] - 1), positions[1]));
}

function entityNumber(entity: string): number {
  const value = /x/i.test(entity) ? Number.parseInt(entity.slice(3), 16) : Number.parseInt(entity.slice(2), 10);
  // HTML reads 128 to 159 as Windows-1252.
  return value >= 0x80 && value < 0xa0 ? decodeHTMLStrict(entity).charCodeAt(0) : value;
}

/** Passed over as a pair, so that the second backslash opens nothing. */
export const escapedBackslash: EscapeReader = patternReader('\\\\\\\\', () => undefined);

export const READERS: Record<Escape, EscapeReader[]> = {
  hex: [escapedBackslash, byteRunReader({ escape: `\\\\x${HEX}{2}` })],
  unicode: [
    escapedBackslash,
    numberReader(`[\\\\%]u${HEX}{4}|\\\\U00${HEX}{6}|\\\\[ux]\\{${HEX}{1,6}\\}`, (escaped) =>
      Number.parseInt(escaped.slice(2).replace('{', ''), 16),
    ),
  ],
  percent: [byteRunReader({ escape: `%${HEX}{2}`, isOrdinaryText: isOrdinaryPercent })],
  html: [
    numberReader(`&#(?:\\d{1,7}|[xX]${HEX}{1,6});`, entityNumber),
    patternReader('&[A-Za-z][A-Za-z0-9]{1,31};', (entity) => decodeHTMLStrict(entity)),
  ],
  'quoted-printable': [
    byteRunReader({ escape: `(?:${SOFT_BREAK})?=[0-9A-F]{2}` }),
    patternReader(SOFT_BREAK, () => ''),
  ],
  'mime-word': [mimeWordReader],
  rtf: [
    escapedBackslash,
    // RTF counts in signed decimals, and follows each with a stand-in for readers that know no Unicode.
    numberReader(
      `\\\\u-?\\d{1,5} ?(?:\\?|\\\\'${HEX}{2})`,
      (escaped) => (Number.parseInt(escaped.slice(2), 10) + 0x10000) % 0x10000,
    ),
    byteRunReader({ escape: `\\\\'${HEX}{2}`, neverUtf8: true }),
  ],
  // Only bytes beyond ASCII: git's other escapes keep a path on its line and in its quotes.
  octal: [
    escapedBackslash,
    byteRunReader({ escape: '\\\\[23][0-7]{2}', byteOf: (escaped) => Number.parseInt(escaped.slice(1), 8) }),
  ],
  'r-unicode': [numberReader(`<U\\+${HEX}{4,8}>`, (escaped) => Number.parseInt(escaped.slice(3), 16))],
  'r-byte': [
    byteRunReader({ escape: '<[89a-f][0-9a-f]>', byteOf: (escaped) => Number.parseInt(escaped.slice(1), 16) }),
  ],
  'quoted-jis': [quotedJisReader],
};

// Files whose very bytes were damaged. Weighed as text, they would be taken for another script.
import { Buffer, isAscii } from 'node:buffer';
import { type ByteSource, readRange } from '../../1-text/byte-source';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { once } from '../../1-text/once';
import { isUtf8Within } from '../../1-text/utf8';
import { getCodec } from '../../2-codecs/registry';
import { singleByteTable } from '../../2-codecs/tables';
import { textCost } from '../../3-language/plausibility';
import { type Conclusion, certainly } from './conclusion';

const SAMPLE = 64 * 1024;
const WEIGHED = 512;
const CONTROLS = /[\0-\x08\x0b\x0e-\x1a\x1c-\x1f\x7f-\x9f]/;

interface WideDamage {
  suffix: string;
  reason: string;
  /** Whether the bytes, as Latin-1, bear its trace. `lineFeed` is the sound line feed of the byte order, and `plain` the text in it. */
  shows(bytes: string, lineFeed: string, plain: () => string): boolean;
}

const WIDE_DAMAGES: readonly WideDamage[] = [
  {
    suffix: 'text-mode',
    reason: 'it is UTF-16 in which a text-mode tool, such as git, has put 0D before every 0A byte',
    shows: (bytes, lineFeed) => bytes.includes(lineFeed.replace('\n', '\r\n')) && !/(?<!\r)\n/.test(bytes),
  },
  {
    suffix: 'byte-eol',
    reason: 'it is UTF-16 whose line ends were written as the two bytes 0D 0A',
    // In Gurmukhi and Malayalam those bytes are a letter, and a line of plain ASCII is 8-bit text that was added.
    shows: (bytes, _, plain) =>
      bytes.includes('\r\n') &&
      !/[\r\n\u0a00-\u0a0c\u0a0e-\u0a7f\u0d00-\u0d09\u0d0b-\u0d7f]/.test(plain()) &&
      !/\r\n[ -~]{6,}(?:\r\n|$)/.test(bytes),
  },
  {
    suffix: 'resaved',
    reason: 'it is UTF-16 that was read as Windows-1252 and saved as UTF-8, and some of its characters hold 0A or 0D',
    // Where none does, the lines are whole, and the repair undoes it like any other mistake. Plain words mean
    // that UTF-16 and 8-bit text were joined.
    shows: (bytes, lineFeed) =>
      /^(?:\xc3[\xbe\xbf]\xc3|.{0,3}\0)/s.test(bytes) &&
      !/[a-z]{3}[ -/][a-z]{3}|\n[ -~]{6,}\r?\n(?!\0)/.test(bytes) &&
      // So do the two bytes of an 8-bit line end.
      !bytes.includes('\r\n') &&
      bytes.includes(lineFeed) &&
      /[\r\n]/.test(bytes.replaceAll(lineFeed, '').replaceAll(lineFeed.replace('\n', '\r'), '')) &&
      isUtf8Within(Buffer.from(bytes, 'latin1')),
  },
];

const ORDERS = [
  { name: 'utf-16le', lineFeed: '\n\0', mark: /^(?:\xff\xfe|\xc3\xbf\xc3\xbe)/ },
  { name: 'utf-16be', lineFeed: '\0\n', mark: /^(?:\xfe\xff|\xc3\xbe\xc3\xbf)/ },
];

function likely(encoding: string, reason: string): Conclusion {
  return { ...certainly(encoding, reason), certainty: 'likely' };
}

function damagedUtf16(sample: Buffer, isWhole: boolean): Conclusion | undefined {
  const bytes = sample.toString('latin1');
  const read = (encoding: string): string =>
    getCodec(encoding).createDecoder({ offset: 0, state: 0 }).decode(sample, isWhole).text;
  const marked = ORDERS.filter(({ mark }) => mark.test(bytes));
  if (marked.length === 0 && !sample.includes(0)) return undefined;
  const fitting = (marked.length > 0 ? marked : ORDERS).flatMap(({ name, lineFeed }) =>
    WIDE_DAMAGES.filter(({ shows }) => shows(bytes, lineFeed, () => read(name))).flatMap(({ suffix, reason }) => {
      const encoding = `${name}-${suffix}`;
      const text = read(encoding);
      if (hasInvalid(text) || CONTROLS.test(text) || !text.includes('\n')) return [];
      const cost = textCost(text.slice(0, WEIGHED));
      const asItStands = Math.min(...[name, 'utf-8'].map((plain) => textCost(read(plain).slice(0, 2 * WEIGHED))));
      return cost < asItStands ? [{ cost, conclusion: likely(encoding, reason) }] : [];
    }),
  );
  return fitting.sort((a, b) => a.cost - b.cost)[0]?.conclusion;
}

/** So many garbled characters, and nothing else beyond ASCII, do not come about by chance. */
const SEVERAL = 2;
/** The UTF-8 of Western letters and of punctuation. */
const WESTERN_UTF_8 = /[\xc2\xc3][\x80-\xbf]|\xc5[\x92\x93\xa0\xa1\xbd\xbe]|\xe2[\x80-\x84][\x80-\xbf]/g;
/** The same, and Cyrillic, with the first byte of each letter put in lower case. */
const LOWERCASED_UTF_8 = /\xe2[\x80-\x84][\x80-\xbf]|[\xe2-\xe5\xf0\xf1][\x80-\xbf]/g;
const LOWERCASED_IN_WORD = /[a-z][\xe2-\xe5][\x80-\xbf]|\xf0[\x80-\xbf][\xf0\xf1]/;

function isAllOf(characters: RegExp, bytes: string, isWhole: boolean): boolean {
  const found = bytes.match(characters) ?? [];
  const rest = bytes.replace(characters, '');
  return found.length >= SEVERAL && !/[^\0-\x7f]/.test(isWhole ? rest : rest.slice(0, -2));
}

/** For each byte, the one that it was before the text was read as Windows-1252 and saved as Mac Roman. */
const beforeMac = once(() => {
  const western = singleByteTable('windows-1252');
  return Uint8Array.from(singleByteTable('macintosh'), (unit) => western.indexOf(unit));
});

function garbledBytes(sample: Buffer, isWhole: boolean): Conclusion | undefined {
  if (isAscii(sample) || isUtf8Within(sample)) return undefined;
  const bytes = sample.toString('latin1');
  const table = beforeMac();
  const earlier = sample.map((byte) => table[byte]);
  const isGarbled = (own: Uint8Array): boolean =>
    isUtf8Within(own) && isAllOf(WESTERN_UTF_8, Buffer.from(own).toString('latin1'), isWhole);
  // `Â£` in Mac Roman is also `ţ` in lower case, so the stricter test comes first.
  if (isGarbled(earlier) || isGarbled(earlier.map((byte) => table[byte])))
    return likely('macintosh', 'read as Mac Roman, all that is not ASCII is garbled UTF-8');
  return LOWERCASED_IN_WORD.test(bytes) && isAllOf(LOWERCASED_UTF_8, bytes, isWhole)
    ? likely('windows-1252', 'it is UTF-8 that was put in lower case as if it were Windows-1252')
    : undefined;
}

/** The reading from which such a file can be recovered; undefined for any other file. */
export function damagedConclusion(source: ByteSource): Conclusion | undefined {
  const sample = Buffer.from(readRange(source, 0, SAMPLE));
  const isWhole = source.size <= SAMPLE;
  return damagedUtf16(sample, isWhole) ?? garbledBytes(sample, isWhole);
}

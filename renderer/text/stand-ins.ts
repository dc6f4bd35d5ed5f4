import { hexByte } from '../../shared/1-text/notation';

const C0 =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US'.split(
    ' ',
  );

/** Stands for any of them where they come in crowds. */
export const CONTROL_DOT = '·';

const NAMES: Record<string, string> = {
  '\u007f': 'DEL',
  '\u00ad': 'SHY',
  '\u061c': 'ALM',
  '\u200b': 'ZWSP',
  '\u200c': 'ZWNJ',
  '\u200d': 'ZWJ',
  '\u200e': 'LRM',
  '\u200f': 'RLM',
  '\u2028': 'LS',
  '\u2029': 'PS',
  '\u202a': 'LRE',
  '\u202b': 'RLE',
  '\u202c': 'PDF',
  '\u202d': 'LRO',
  '\u202e': 'RLO',
  '\u2060': 'WJ',
  '\u2061': '2061',
  '\u2062': '2062',
  '\u2063': '2063',
  '\u2064': '2064',
  '\u2066': 'LRI',
  '\u2067': 'RLI',
  '\u2068': 'FSI',
  '\u2069': 'PDI',
  '\ufeff': 'BOM',
};

/** The letters that are drawn for a character which has no shape of its own. */
export function standInFor(codePoint: number): string | undefined {
  if (codePoint < 0x20) return C0[codePoint];
  if (codePoint < 0x7f) return undefined;
  return codePoint >= 0x80 && codePoint < 0xa0 ? hexByte(codePoint) : NAMES[String.fromCodePoint(codePoint)];
}

/** A joiner after an emoji or a letter of a cursive or Indic script is at work, and has to stay in the text. */
export function isWorkingJoiner(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code === 0x200c || code === 0x200d) && text.charCodeAt(index - 1) >= 0x590;
}

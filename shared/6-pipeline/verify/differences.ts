// Where iconv-lite cannot be the judge of our output. docs/encodings.md lists the same.
import iconv from 'iconv-lite';
import type { EncodingInfo } from '../../2-codecs/base/codec';

const GB18030_2022 = '\u9fb4-\u9fbb\ufe10-\ufe19';
/** The capital omega, the euro sign and Apple's logo. */
const LATER_MAC = '\u03a9€\uf8ff';

/** By encoding, the characters whose bytes iconv-lite reads otherwise, as the inside of a character class. */
const READ_OTHERWISE: Record<string, string> = {
  'utf-7': '\ufeff',
  'utf-7-imap': '\ufeff',
  shift_jis: '\ue69d-\ue757',
  gbk: GB18030_2022,
  gb18030: GB18030_2022,
  'koi8-u': 'ўЎ',
  macintosh: LATER_MAC,
  'x-mac-croatian': LATER_MAC,
  'x-mac-cyrillic': 'Ґґ€',
  'x-mac-greek': '\xad\xb7€',
  'x-mac-icelandic': LATER_MAC,
  'x-mac-romanian': `${LATER_MAC}ȘșȚț`,
  'x-mac-turkish': '\u03a9\uf8a0\uf8ff',
};

/** Undefined if iconv-lite lacks the set. */
export function iconvLabel({ name, aliases }: EncodingInfo): string | undefined {
  return [name, name.replace(/^x-/, ''), ...aliases].find((label): boolean => iconv.encodingExists(label));
}

/** Matches the runs that are left to our own decoder. Invalid bytes are among them: iconv-lite makes U+FFFD of any. */
export function differingRuns({ name, family }: EncodingInfo): RegExp {
  const gaps = family === 'single-byte' && name.startsWith('windows-') ? '\x80-\x9f' : '';
  return new RegExp(`[\\u{dc00}-\\u{ddff}${gaps}${READ_OTHERWISE[name] ?? ''}]+`, 'gu');
}

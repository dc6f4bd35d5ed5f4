import { once } from '../1-text/once';
import { resolveLabel } from './base/catalogue';
import { BookEncoder } from './base/code-book';
import type { Codec, EncodingInfo } from './base/codec';
import { type Implementation, readingWith } from './base/scanner';
import { ANSEL_SETS } from './families/ansel';
import { DAMAGED_UTF_16_FORMS } from './families/damaged-utf-16';
import { JAPANESE_EBCDIC_SETS } from './families/ebcdic-japanese';
import { ISO_2022_JP_FORMS } from './families/iso-2022-jp';
import { multiByteScanner } from './families/multi-byte';
import { SHORT_CODE_SETS } from './families/short-code-sets';
import { singleByteScanner } from './families/single-byte';
import { TWO_MODE_FORMS } from './families/two-mode';
import { UNICODE_FORMS } from './families/unicode';
import { fontNamed } from './fonts/font';
import { fontCodec } from './fonts/font-codec';
import { wordsFinder } from './fonts/glyph-edits';
import { zawgyiFinder } from './fonts/zawgyi';
import { codeBook, multiByteTable } from './tables';

const BY_NAME: Record<string, Implementation> = {
  ...UNICODE_FORMS,
  ...DAMAGED_UTF_16_FORMS,
  ...ISO_2022_JP_FORMS,
  ...TWO_MODE_FORMS,
  ...JAPANESE_EBCDIC_SETS,
  ...SHORT_CODE_SETS,
  ...ANSEL_SETS,
};

const codecs = new Map<string, Codec>();

function fromTables({ name, family }: EncodingInfo): Implementation {
  return {
    scanner: () => (family === 'single-byte' ? singleByteScanner(name) : multiByteScanner(multiByteTable(name))),
    createEncoder: () => new BookEncoder(codeBook(name)),
  };
}

function createCodec(encoding: EncodingInfo): Codec {
  const font = fontNamed(encoding.name);
  if (font) return fontCodec(encoding, () => wordsFinder(font), getCodec('windows-1252'));
  if (encoding.name === 'zawgyi') return fontCodec(encoding, zawgyiFinder, getCodec('utf-8'));
  const { scanner, ...rest } = BY_NAME[encoding.name] ?? fromTables(encoding);
  return { ...encoding, ...readingWith(once(scanner)), ...rest };
}

/** The same object for every label of an encoding. Its tables are built when it first decodes or encodes. */
export function getCodec(label: string): Codec {
  const known = codecs.get(label);
  if (known) return known;
  const { encoding } = resolveLabel(label);
  if (encoding.name !== label) return getCodec(encoding.name);
  const codec = createCodec(encoding);
  codecs.set(label, codec);
  return codec;
}

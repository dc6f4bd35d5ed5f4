import { once } from '../1-text/once';
import { resolveLabel } from './base/catalogue';
import { BookEncoder } from './base/code-book';
import type { Codec, EncodingInfo } from './base/codec';
import { type Implementation, readingWith } from './base/scanner';
import { multiByteScanner } from './families/multi-byte';
import { singleByteScanner } from './families/single-byte';
import { STATEFUL_SETS } from './families/stateful';
import { UNICODE_FORMS } from './families/unicode';
import { fontNamed } from './fonts/font';
import { fontCodec } from './fonts/font-codec';
import { wordsFinder } from './fonts/glyph-edits';
import { zawgyiFinder } from './fonts/zawgyi';
import { codeBook, multiByteTable } from './tables';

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
  const { scanner, ...rest } =
    UNICODE_FORMS[encoding.name] ??
    (encoding.family === 'stateful' ? STATEFUL_SETS[encoding.name] : fromTables(encoding));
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

// The single-byte sets that come from iconv-lite, and our corrections to them.
import iconv from 'iconv-lite';
import { range } from '../../shared/1-text/range';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { nationalMapping } from './national';
import { BYTES, fromIconvLite, type Mapping } from './sources';

const CORRECTIONS: Record<string, Record<number, string>> = {
  // The WHATWG Encoding Standard's indexes.
  'koi8-u': { 174: 'ў', 190: 'Ў' },
  macintosh: { 189: '\u03a9', 219: '€', 240: '\uf8ff' },
  'x-mac-cyrillic': { 162: 'Ґ', 182: 'ґ', 255: '€' },
};

function sourceOf({ name, aliases }: EncodingInfo): Mapping {
  const national = nationalMapping(name);
  if (national) return national;
  if (name === 'x-user-defined') {
    return new Map(BYTES.map((byte) => [byte, String.fromCharCode(byte < 0x80 ? byte : 0xf700 + byte)]));
  }
  const label = [name, name.replace(/^x-/, ''), ...aliases].find((known): boolean => iconv.encodingExists(known));
  if (!label) throw new Error(`iconv-lite lacks ${name}: record its table with build/tables/record-tables.ts`);
  return fromIconvLite(label, BYTES);
}

export function singleByteMapping(encoding: EncodingInfo): Mapping {
  const mapping = sourceOf(encoding);
  for (const [byte, text] of Object.entries(CORRECTIONS[encoding.name] ?? {})) mapping.set(Number(byte), text);
  if (encoding.name.startsWith('windows-')) {
    // Windows and browsers read the gaps in this range as C1 controls.
    for (const byte of range(0x80, 0x9f)) if (!mapping.has(byte)) mapping.set(byte, String.fromCharCode(byte));
  }
  return mapping;
}

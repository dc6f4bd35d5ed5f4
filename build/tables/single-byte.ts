import iconv from 'iconv-lite';
import { range } from '../../shared/1-text/range';
import type { EncodingInfo } from '../../shared/2-codecs/base/codec';
import { fromIconvLite, fromIcu, fromPython, type Mapping } from './sources';

const BYTES = range(0, 0xff);

/** iconv-lite lacks the first, and has Apple's tables from before the euro for the rest. */
const PYTHON_LABELS: Record<string, string> = {
  ibm1006: 'cp1006',
  'x-mac-croatian': 'mac_croatian',
  'x-mac-greek': 'mac_greek',
  'x-mac-icelandic': 'mac_iceland',
  'x-mac-romanian': 'mac_romanian',
  'x-mac-turkish': 'mac_turkish',
};

const CORRECTIONS: Record<string, Record<number, string>> = {
  // ICU alone has put the lira sign here.
  ibm1026: { 154: 'ª' },
  // The WHATWG Encoding Standard's indexes.
  'koi8-u': { 174: 'ў', 190: 'Ў' },
  macintosh: { 189: '\u03a9', 219: '€', 240: '\uf8ff' },
  'x-mac-cyrillic': { 162: 'Ґ', 182: 'ґ', 255: '€' },
};

function sourceOf({ name, aliases, nelEndsLine }: EncodingInfo): Mapping {
  if (nelEndsLine) return fromIcu(name.replace(/^ibm0?/, 'ibm-'));
  if (PYTHON_LABELS[name]) return fromPython(PYTHON_LABELS[name], BYTES);
  if (name === 'x-user-defined') {
    return new Map(BYTES.map((byte) => [byte, String.fromCharCode(byte < 0x80 ? byte : 0xf700 + byte)]));
  }
  const label = [name, name.replace(/^x-/, ''), ...aliases].find((known): boolean => iconv.encodingExists(known));
  if (!label) throw new Error(`No source for ${name}`);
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

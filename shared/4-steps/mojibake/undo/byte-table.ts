import { isInvalidMarker } from '../../../1-text/invalid-bytes';
import { decodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import { singleByteTable } from '../../../2-codecs/tables';
import { REPLACEMENT } from './piece';

/** Both directions of an ASCII-compatible encoding. A code is one byte, or a lead byte times 256 plus a trail byte. */
export interface ByteTable {
  name: string;
  doubleByte: boolean;
  /** The code of each UTF-16 unit past ASCII, or 0. */
  codes: Uint16Array;
  /** The unit of each code past ASCII, or 0. */
  units: Uint16Array;
  /** Which bytes open a pair. */
  leads: Uint8Array;
  /** The single bytes that have no printable character, which programs therefore turn into `?` or U+FFFD. */
  holes: number[];
}

export function isC1(unit: number): boolean {
  return unit >= 0x80 && unit < 0xa0;
}

function emptyTable(name: string, doubleByte: boolean): ByteTable {
  const units = new Uint16Array(doubleByte ? 0x10000 : 0x100);
  return { name, doubleByte, codes: new Uint16Array(0x10000), units, leads: new Uint8Array(0x100), holes: [] };
}

/** Where two codes share a character the lower one wins, because the higher ones are vendors' copies. */
function enter(table: ByteTable, code: number, unit: number): void {
  table.units[code] = unit;
  table.codes[unit] ||= code;
}

/** Older tables of the Mac sets have the first of a pair where today's have the second. */
const FORMER_CHARACTERS = ['\u2126\u03a9', '¤€', '¢Ґ', '∂ґ'];

function singleByte(name: string): ByteTable {
  const table = emptyTable(name, false);
  const units = singleByteTable(name);
  for (let byte = 0x80; byte < 0x100; byte++) {
    if (isInvalidMarker(units[byte]) || isC1(units[byte])) table.holes.push(byte);
    if (!isInvalidMarker(units[byte]) && units[byte] >= 0x80) enter(table, byte, units[byte]);
    // Browsers read Latin-1 as Windows-1252, so text that passed through both has the characters of both.
    if (name === 'windows-1252' && isC1(byte)) table.codes[byte] = byte;
  }
  for (const pair of name.includes('mac') ? FORMER_CHARACTERS : [])
    table.codes[pair.charCodeAt(0)] ||= table.codes[pair.charCodeAt(1)];
  return table;
}

/** Private-use characters that Windows reads where GB18030 has since put others. */
const WINDOWS_GBK = [
  [0xe5e5, 0xa3a0],
  [0xe76c, 0xa2e3],
  [0xe7c7, 0xa8bc],
  [0xe7c8, 0xa8bf],
  ...Array.from({ length: 13 }, (_, index) => [0xe7e7 + index, 0xa989 + index]),
];

function doubleByte(name: string): ByteTable {
  const table = emptyTable(name, true);
  const codes: number[] = [];
  for (let lead = 0x80; lead < 0xff; lead++) codes.push(lead);
  for (let lead = 0x81; lead < 0xff; lead++)
    for (let trail = 0x40; trail < 0xff; trail++) codes.push(lead * 256 + trail);
  const bytes = new Uint8Array(3 * codes.length);
  let length = 0;
  for (const code of codes) {
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code;
    bytes[length++] = 0x0a;
  }
  const text = decodeAll(getCodec(name), bytes.subarray(0, length));
  let end = -1;
  for (const code of codes) {
    const start = end + 1;
    end = text.indexOf('\n', start);
    const unit = text.charCodeAt(start);
    if (end - start !== 1 || isInvalidMarker(unit) || unit === REPLACEMENT) continue;
    enter(table, code, unit);
    if (code > 0xff) table.leads[code >> 8] = 1;
  }
  // Windows reads these bytes, which the standard leaves out, as private-use characters.
  if (name === 'shift_jis') table.codes.set([0xa0, 0xfd, 0xfe, 0xff], 0xf8f0);
  if (name === 'gbk') for (const [unit, code] of WINDOWS_GBK) table.codes[unit] = code;
  return table;
}

const tables = new Map<string, ByteTable | undefined>();

function build(label: string): ByteTable | undefined {
  const { name, family, asciiCompatible } = getCodec(label);
  // TCVN has letters among the controls too, which the fonts of TCVN3 leave alone.
  if (!asciiCompatible && name !== 'tcvn') return undefined;
  if (family === 'single-byte') return singleByte(name);
  return family === 'multi-byte' ? doubleByte(name) : undefined;
}

/** Undefined for the encodings that are not a table: Unicode forms, EBCDIC, those with shift states. */
export function byteTable(encoding: string): ByteTable | undefined {
  const known = tables.get(encoding);
  if (known) return known;
  if (!tables.has(encoding)) tables.set(encoding, build(encoding));
  return tables.get(encoding);
}

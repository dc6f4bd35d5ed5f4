import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { _COMPAT_NAMES } from '../../../node_modules/jschardet/build/output_names.js';
import { REGISTRY } from '../../../node_modules/jschardet/build/registry.js';
import { ENCODINGS, findEncoding, resolveLabel } from './catalogue';

it('gives no label to two encodings', () => {
  const stolen = ENCODINGS.flatMap((encoding) =>
    [encoding.name.toUpperCase(), ...encoding.aliases].filter((label) => findEncoding(label) !== encoding),
  );
  expect(stolen).toEqual([]);
});

it('knows every character encoding of iconv-lite', () => {
  iconv.getCodec('utf8');
  const labels = Object.keys(iconv.encodings).filter((label) => !/^_|^base64$|^hex$/.test(label));
  expect(labels.length).toBeGreaterThan(400);
  expect(labels.filter((label) => !findEncoding(label))).toEqual([]);
});

it('knows every encoding that jschardet can name', () => {
  const names = [...(REGISTRY.values?.() ?? Object.values(REGISTRY))].map(({ name }) => name);
  expect(names.length).toBeGreaterThan(80);
  expect([...names, ...Object.values(_COMPAT_NAMES)].filter((label) => !findEncoding(label))).toEqual([]);
});

it.each([
  ['1252', 'windows-1252'],
  ['WIN_1251', 'windows-1251'],
  ['x-cp1250', 'windows-1250'],
  ['Latin-1', 'iso-8859-1'],
  ['ISO_8859-2:1987', 'iso-8859-2'],
  ['8859_15', 'iso-8859-15'],
  ['37', 'ibm037'],
  ['IBM01140', 'ibm1140'],
  ['65001', 'utf-8'],
  ['Shift JIS', 'shift_jis'],
  ['csISO2022JP', 'iso-2022-jp'],
])('reads %s as %s', (label, name) => expect(findEncoding(label)?.name).toBe(name));

it.each(['', '-', 'constructor', 'cp9999'])('finds nothing for %j', (label) =>
  expect(findEncoding(label)).toBeUndefined(),
);

it.each([
  ['uft-8', 'Did you mean utf-8?'],
  ['widnows-1252', 'Did you mean windows-1252?'],
  ['shift-jiss', 'Did you mean shift_jis?'],
  ['latn1', 'Did you mean latin1?'],
  ['klingon\x1b', 'Unknown encoding "klingon\\x1B". "mojiscope encodings" lists the names.'],
])('helps with %j', (label, advice) => expect(() => resolveLabel(label)).toThrow(advice));

it('says which labels ask for a BOM', () => {
  expect(['utf-8-sig', 'UTF16', 'utf-32', 'utf-8', 'utf-16le'].map((label) => resolveLabel(label).bom)).toEqual([
    true,
    true,
    true,
    undefined,
    undefined,
  ]);
});

it.each([
  ['utf-16', [0xfe, 0xff, 0x4e, 0], 'utf-16be'],
  ['utf-16', [0xff, 0xfe, 0, 0x4e, 0, 0x4e], 'utf-16le'],
  ['utf-16', [0, 0x41, 0, 0x42], 'utf-16be'],
  ['utf-16', [], 'utf-16le'],
  ['utf-32', [0, 0, 0xfe, 0xff], 'utf-32be'],
  ['utf-32', [0, 0, 0, 0x41], 'utf-32be'],
  ['utf-32', [0x41, 0, 0, 0], 'utf-32le'],
  ['utf-16le', [0xfe, 0xff], 'utf-16le'],
])('takes the byte order of %s from %j', (label, head, name) =>
  expect(resolveLabel(label, Uint8Array.from(head)).encoding.name).toBe(name),
);

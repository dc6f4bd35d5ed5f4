import { describe, expect, it } from 'vitest';
import { parseHexBytes } from '../../1-text/notation';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { compareSets, listCharacters } from './listing';
import { characterName } from './names';
import { tablePage } from './pages';

const list = (encoding, query = {}) => [...listCharacters({ encoding, order: 'bytes', ...query })];
const found = (encoding, search) => list(encoding, { search }).map(({ text }) => text);

function first(count, query) {
  const rows = [];
  for (const row of listCharacters(query)) if (rows.push(row) === count) break;
  return rows;
}

describe('listing a set', () => {
  it.each([
    ['us-ascii', 128],
    ['windows-1252', 256],
    ['ibm037', 256],
    ['iso-8859-3', 249],
  ])('%s has %i characters', (encoding, count) => expect(list(encoding)).toHaveLength(count));

  it.each(['euc-jp', 'iso-2022-kr', 'hz-gb-2312'])('%s: has just the characters that the set writes', (encoding) => {
    const codec = getCodec(encoding);
    const rows = list(encoding);
    const misread = rows.filter(({ text, codes }) =>
      codes.some((hex) => decodeAll(codec, parseHexBytes(hex)) !== text),
    );
    expect(misread).toEqual([]);
    const listed = new Set(rows.map(({ text }) => text));
    expect(listed.size).toBe(rows.length);
    const missing = [];
    for (let unit = 0; unit < 0x10000; unit += unit < 0x500 ? 1 : 7) {
      const text = String.fromCharCode(unit);
      const bytes = listed.has(text) ? undefined : encodeAll(codec, text);
      if (bytes && decodeAll(codec, bytes) === text) missing.push(text);
    }
    expect(missing).toEqual([]);
  });

  it('orders by bytes or by code point', () => {
    expect(list('windows-1252', { search: 'é€' }).map(({ text }) => text)).toEqual(['€', 'é']);
    expect(list('windows-1252', { search: 'é€', order: 'unicode' }).map(({ text }) => text)).toEqual(['é', '€']);
  });

  it('goes beyond the BMP, and has codes of two code points and characters of two codes', () => {
    const rows = list('big5', { order: 'unicode' });
    expect(rows.at(-1)).toEqual({ text: '\u{2f9d4}', name: 'CJK COMPATIBILITY IDEOGRAPH-2F9D4', codes: ['8F F0'] });
    expect(rows.find(({ text }) => text === 'Ê\u0304').codes).toEqual(['88 62']);
    expect(rows.find(({ text }) => text === '十').codes).toEqual(['A2 CC', 'A4 51']);
  });

  it('lists Unicode forms as they are written', () => {
    const eAcute = (encoding) => first(0xea, { encoding, order: 'unicode' })[0xe9].codes;
    expect(['utf-8', 'utf-16le', 'utf-7', 'gb18030'].flatMap(eAcute)).toEqual([
      'C3 A9',
      'E9 00',
      '2B 41 4F 6B 2D',
      'A8 A6',
    ]);
  });

  it.each([
    ['euro', ['€']],
    ['capital a grave', ['À']],
    ['no-break', ['\u00a0']],
    ['u+e9', ['é']],
    ['U+FFFFFF', []],
    ['a', ['a']],
    [' ', [' ']],
    ['œ ß', ['œ', 'ß']],
    ['ж', []],
  ])('searches Windows-1252 for %j', (search, texts) => expect(found('windows-1252', search)).toEqual(texts));
});

it('names controls and the nameless', () => {
  expect([0x0a, 0xe000, 0xfffe, 0x50000].map(characterName)).toEqual([
    'LINE FEED',
    '<private-use-E000>',
    '<noncharacter-FFFE>',
    '<reserved-50000>',
  ]);
});

describe('comparing', () => {
  it('finds the 27 bytes that tell Windows-1252 from Latin-1', () => {
    const { differences, ...counts } = compareSets({ encoding: 'windows-1252', order: 'bytes' }, 'iso-8859-1');
    expect(counts).toEqual({ same: 229, onlyInFirst: 27, onlyInSecond: 27 });
    expect(differences).toHaveLength(27);
    expect(differences[0]).toMatchObject({ first: { text: '€', codes: ['80'] }, second: { text: '\x80' } });
  });

  it('by code point, shows where a character has moved', () => {
    const { differences } = compareSets({ encoding: 'windows-1252', order: 'unicode', search: '€¤' }, 'iso-8859-15');
    expect(differences.map((pair) => [pair.first?.codes, pair.second?.codes])).toEqual([
      [['A4'], undefined],
      [['80'], ['A4']],
    ]);
  });
});

describe('pages', () => {
  it('has one for each lead byte, with each character at its last byte', () => {
    const { pages } = tablePage('shift_jis', 'bytes', 0);
    expect(pages.slice(0, 3).map(({ title }) => title)).toEqual(['Single bytes', '81 xx', '82 xx']);
    expect(tablePage('shift_jis', 'bytes', 2).cells[0xa0]).toMatchObject({ text: 'あ', codes: ['82 A0'] });
  });

  it('has one for each block of code points, and leaves none out', () => {
    const { pages, characters } = tablePage('koi8-r', 'unicode', 0);
    expect(pages.map(({ title }) => title)).toEqual(['U+00xx', 'U+04xx', 'U+22xx', 'U+23xx', 'U+25xx']);
    const cells = pages.flatMap((_, index) => tablePage('koi8-r', 'unicode', index).cells.filter(Boolean));
    expect([cells.length, characters]).toEqual([256, 256]);
  });
});

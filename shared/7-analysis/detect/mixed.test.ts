import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Reading, readingOf } from '../../5-recipe/recipe';
import { SourceDecoder } from '../../6-pipeline/general/source-decoder';
import { detected, encoded, TEXTS, textIn } from './testing/files';

function readInChunks(bytes: Uint8Array, reading: Reading, size: number) {
  const decoder = new SourceDecoder(reading, { offset: 0, state: 0 });
  const whole = { text: '', starts: [] as number[] };
  for (let at = 0; at < bytes.length; at += size) {
    const { text, starts } = decoder.decode(bytes.subarray(at, at + size), at + size >= bytes.length);
    whole.text += text;
    whole.starts.push(...Array.from(starts).slice(0, text.length));
  }
  return whole;
}

describe.each([
  ['fr', 'windows-1252'],
  ['pl', 'windows-1250'],
  ['ru', 'windows-1251'],
  ['ja', 'shift_jis'],
  ['zh', 'gbk'],
  ['ko', 'euc-kr'],
])('%s in UTF-8 and %s', (language, legacy) => {
  const line: string = TEXTS[language];
  const field = line.replace('\n', ';');
  const windowsLine = line.replace('\n', '\r\n');
  const wide = encoded(windowsLine, 'utf-16le');

  test.each([
    ['lines', [line, encoded(line, legacy), line], line.repeat(3)],
    ['fields', [encoded(field, legacy), field, encoded(line, legacy)], field + field + line],
    ['UTF-16 after UTF-8', [line, wide], line + windowsLine],
    ['UTF-16 after the legacy set', [encoded(line, legacy), wide], line + windowsLine],
    ['UTF-8 after UTF-16', [Buffer.of(0xff, 0xfe), wide, line.repeat(3)], windowsLine + line.repeat(3)],
    ['UTF-16 amid UTF-8', [line, wide, line.repeat(3)], line + windowsLine + line.repeat(3)],
  ])('%s give one text, in chunks of any size', async (_, parts, expected) => {
    const { text, bytes, reading } = await detected(parts);
    expect(text).toBe(expected);
    const whole = readInChunks(bytes, reading, bytes.length);
    for (const size of [1, 2, 7, 64]) expect(readInChunks(bytes, reading, size)).toEqual(whole);
  });
});

test('the regions and the reason name what was appended', async () => {
  const found = await detected(['dist/\n', encoded('coverage/\r\n', 'utf-16le')]);
  expect(found.reading).toEqual({ encoding: 'utf-8', regions: [{ start: 6, end: 28, encoding: 'utf-16le' }] });
  expect(found.reason).toContain('UTF-16 was added');
});

test('a line of UTF-8 with few words, after UTF-16, is no damage to that UTF-16', async () => {
  const [wide, narrow] = ['Ses Dosyaları\r\n', 'Google+ (2048 × 1536 piksel)\r\n'];
  expect((await detected([encoded(wide, 'utf-16le'), narrow])).text).toBe(wide + narrow);
});

test('one legacy letter in UTF-8 is damage that a repair can read', async () => {
  const found = await detected([TEXTS.fr, encoded('Un café noir\n', 'windows-1252')]);
  expect(found.reading).toEqual(readingOf('utf-8'));
  expect(found.rescue && textIn(found.bytes, found.rescue)).toBe(`${TEXTS.fr}Un café noir\n`);
});

test('one word of UTF-8 in pages of legacy text leaves it legacy, and a repair can read the word', async () => {
  const found = await detected([encoded(TEXTS.ru.repeat(40), 'windows-1251'), 'Спасибо\n']);
  expect(found).toMatchObject({ reading: readingOf('windows-1251'), certainty: 'likely' });
  expect(found.rescue && textIn(found.bytes, found.rescue)).toBe(`${TEXTS.ru.repeat(40)}Спасибо\n`);
});

test('a legacy word that is UTF-8 by chance makes no mixed file', async () => {
  const found = await detected(encoded(`${TEXTS.ru}Уровень (дБ)\n`, 'iso-8859-5'));
  expect(found.reading).toEqual(readingOf('iso-8859-5'));
  expect(found.rescue).toBeUndefined();
});

test('any mix reads the same in chunks of any size, also in lines too long to hold back', () => {
  const pieces = (legacy: string) => [
    ...[' ', ';', '\n', 'x'.repeat(1100), 'é', '倉庫', '倉'.repeat(400)].map((text) => Buffer.from(text)),
    ...['倉庫', '倉'.repeat(600)].map((text) => encoded(text, legacy === 'shift_jis' ? legacy : 'gbk')),
    Buffer.of(0xe9),
  ];
  for (const legacy of ['windows-1252', 'shift_jis']) {
    const reading = { ...readingOf('utf-8'), mixedWith: legacy };
    const files = fc.array(fc.constantFrom(...pieces(legacy)), { minLength: 1, maxLength: 8 });
    const property = fc.property(files, fc.integer({ min: 40, max: 2500 }), (parts, size) => {
      const bytes = Buffer.concat(parts);
      const [chunked, whole] = [size, bytes.length].map((each) => JSON.stringify(readInChunks(bytes, reading, each)));
      expect(chunked).toBe(whole);
    });
    fc.assert(property, { numRuns: 40 });
  }
});

import { describe, expect, test } from 'vitest';
import { detected, encoded, latin1, TEXTS } from './testing/files';

describe('a byte order mark', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'gb18030'])('names %s', async (encoding) => {
    const found = await detected(encoded(`\ufeff${TEXTS.zh}`, encoding));
    expect(found).toMatchObject({ encoding, bom: true, certainty: 'certain', text: TEXTS.zh });
  });

  test('of UTF-16LE is not taken for that of UTF-32LE when a NUL follows', async () => {
    expect((await detected(encoded(`\ufeff\0${TEXTS.en}`, 'utf-16le'))).encoding).toBe('utf-16le');
  });

  test('of UTF-8 before legacy text gives a mixed file', async () => {
    const found = await detected(['\ufeff', encoded(TEXTS.fr, 'windows-1252')]);
    expect(found).toMatchObject({ reading: { mixedWith: 'windows-1252' }, text: TEXTS.fr });
  });
});

describe('UTF-8', () => {
  test('an empty file and plain ASCII are told apart from other text', async () => {
    expect(await detected('')).toMatchObject({ encoding: 'utf-8', content: 'empty' });
    expect(await detected(TEXTS.en)).toMatchObject({ encoding: 'utf-8', content: 'ascii', certainty: 'certain' });
  });

  test.each(['é', '°', '€', 'ł', 'я', 'Ω', '中', '🙂'])('with the one character %s is UTF-8', async (character) => {
    const found = await detected(`${TEXTS.en}label: ${character}\n`);
    expect(found).toMatchObject({ encoding: 'utf-8', certainty: 'certain', reason: 'valid UTF-8 throughout' });
  });

  test('a look-alike letter inside a Latin word leaves it UTF-8', async () => {
    expect((await detected('Log in to p\u0430ypal\n')).encoding).toBe('utf-8');
  });

  test.each([
    ['an overlong form', '\xc0\xaf'],
    ['a lone surrogate', '\xed\xa0\x80'],
    ['a code point past U+10FFFF', '\xf4\x90\x80\x80'],
  ])('%s is not valid', async (_, sequence) => {
    expect((await detected([TEXTS.ja, latin1(sequence), TEXTS.ja])).reason).not.toBe('valid UTF-8 throughout');
  });

  test.each(['fr', 'ru', 'ja'] as const)('%s with a few bad bytes is damaged UTF-8', async (language) => {
    const line = TEXTS[language];
    const found = await detected([line, latin1('\xff '), line, latin1('\x81 '), line]);
    expect(found.reading).toEqual({ encoding: 'utf-8', regions: [] });
    expect(found).toMatchObject({ certainty: 'certain', reason: 'valid UTF-8 but for some damage' });
  });

  test.each(['ja', 'zh', 'th'] as const)('a last character of %s that is cut short is named', async (language) => {
    const found = await detected(Buffer.from(TEXTS[language]).subarray(0, 20));
    expect(found).toMatchObject({ encoding: 'utf-8', reason: 'valid UTF-8 but for a character that is cut short' });
  });

  test('characters that lack their ends are damage, and no repair makes letters of them', async () => {
    const loneLeads = latin1('O pacote ter\xc3 o nome que j\xc3 est\xc3 na lista.\n');
    const found = await detected(['A versão não está disponível.\n', loneLeads]);
    expect(found.reading).toEqual({ encoding: 'utf-8', regions: [] });
    expect(found.rescue).toBeUndefined();
  });

  test('more bad bytes than good characters leave a doubt', async () => {
    const found = await detected(['café, '.repeat(10), latin1('a\xff'.repeat(3000))]);
    expect(found.certainty).not.toBe('certain');
  });

  test('GBK that is valid UTF-8 by chance is GBK', async () => {
    const bytes = encoded('目录 位图 图片 学校', 'gbk');
    expect(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).not.toThrow();
    expect((await detected(bytes)).encoding).toBe('gbk');
  });

  test('emoji stored in two halves are CESU-8', async () => {
    expect(await detected(encoded('Très bien 🙂\n', 'cesu-8'))).toMatchObject({ encoding: 'cesu-8' });
    expect(await detected(encoded('name\0Zoë\0', 'mutf-8'))).toMatchObject({ encoding: 'mutf-8' });
  });
});

describe.each(['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s with no byte order mark', (encoding) => {
  test.each(['en', 'fr', 'ru', 'ar', 'th', 'ja', 'zh', 'ko'] as const)('is found in %s', async (language) => {
    const text = TEXTS[language].trim();
    expect(await detected(encoded(text, encoding))).toMatchObject({ encoding, bom: false, text });
  });
});

describe('binary data', () => {
  const noise = Uint8Array.from({ length: 3000 }, (_, index) => Math.imul(index ** 2 + 7, 0x9e3779b1) >>> 24);
  const counts = new Uint8Array(Uint32Array.from({ length: 500 }, (_, index) => index % 9).buffer);

  test('is named by its signature', async () => {
    const found = await detected([latin1('\x89PNG\r\n\x1a\n'), noise]);
    expect(found).toMatchObject({ content: 'binary', certainty: 'certain', reason: 'it starts like an image' });
  });

  test.each([
    ['noise', [noise]],
    ['a table of small numbers', [counts]],
    ['zeros', [new Uint8Array(600)]],
    ['code around a string of UTF-16', [counts.subarray(0, 60), '\n', encoded(TEXTS.en, 'utf-16le'), noise]],
  ])('%s is not text', async (_, parts) => {
    expect((await detected(parts)).content).toBe('binary');
  });

  test.each([
    ['colours', `\x1b[31m${TEXTS.en}\x1b[0m`],
    ['padding', TEXTS.en + '\0'.repeat(400)],
    ['a stray NUL', `${TEXTS.en}\0${TEXTS.en}`],
    ['field separators', '8=FIX.4.2\x019=65\x0135=A\x0149=SERVER\x0156=CLIENT\x01\n'],
  ])('text with %s is text', async (_, text) => {
    expect(await detected(text)).toMatchObject({ content: 'ascii', text });
  });
});

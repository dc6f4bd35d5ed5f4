import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { garble } from '../../4-steps/mojibake/testing/repair';
import { detect } from './detect';
import { isResavedUtf16 } from './resaved-utf16';

it.each([
  ['Le café est très bon\r\n', 'utf-16le'],
  ['\ufeffПривет, как дела\n', 'utf-16be'],
  ['今天天气很好，我们去公园散步吧\n', 'utf-16le'],
])('%j in %s, misread and saved, is detected as UTF-8', async (text, writtenAs) => {
  const bytes = Buffer.from(garble(text, [writtenAs, 'windows-1252']));
  expect(await detect(memorySource(bytes), { thorough: true })).toMatchObject({
    content: 'text',
    reading: { encoding: 'utf-8', regions: [] },
  });
});

it.each([
  ['UTF-16', Buffer.from('Le café\r\n', 'utf16le')],
  ['UTF-16 that is all ASCII', Buffer.from('plain\r\n', 'utf16le')],
  ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('café\n'), Buffer.from('more\r\n', 'utf16le')])],
  ['a record padded with NULs', Buffer.from('café\0\0\0\0')],
])('%s is not taken for it', (_, bytes) => expect(isResavedUtf16(bytes)).toBe(false));

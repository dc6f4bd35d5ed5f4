import { describe, expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { garble, repaired } from '../../4-steps/mojibake/testing/repair';
import { damagedConclusion } from './damaged';

const bytesIn = (encoding, text) => Buffer.from(encodeAll(getCodec(encoding), text));
const rewritten = (bytes, change) => Buffer.from(change(bytes.toString('latin1')), 'latin1');
const encodingOf = (bytes) => damagedConclusion(memorySource(bytes))?.reading.encoding;
const read = (bytes) => decodeAll(getCodec(encodingOf(bytes)), bytes);

const SOURCE = 'using System;\r\n\r\n// Größe der Seite 😀\r\nclass Page\r\n{\r\n}\r\n';
const CHINESE = '仓库盘点\r\n请在周五上午之前提交报表。\r\n以上内容不得外传。\r\n';
const CZECH = 'Začátek schůze\nVečer se čte zpráva\n';

describe.each(['utf-16le', 'utf-16be'])('%s', (encoding) => {
  it.each([`\ufeff${SOURCE}`, SOURCE, `\ufeff${CHINESE}`, `\ufeff${CZECH}`])('after a text-mode write: %j', (text) => {
    expect(read(rewritten(bytesIn(encoding, text), (bytes) => bytes.replaceAll('\n', '\r\n')))).toBe(text);
  });

  it.each([`\ufeff${SOURCE}`, `\ufeff${CHINESE}`])('with 8-bit line ends: %j', (text) => {
    const lines = text.split('\r\n').map((line) => bytesIn(encoding, line).toString('latin1'));
    expect(read(Buffer.from(lines.join('\r\n'), 'latin1'))).toBe(text);
  });

  it.each([`\ufeff${CHINESE}`, CZECH])('misread, where characters hold 0A or 0D: %j', (text) => {
    expect(read(Buffer.from(garble(text, [encoding, 'windows-1252'])))).toBe(text);
  });

  it.each([SOURCE, CHINESE, CZECH, 'മലയാളം ഊണ്\nനന്ദി\n', 'ਪੰਜਾਬੀ\r\nਸਤ\r\n'])('is left alone when sound: %j', (text) => {
    expect(encodingOf(bytesIn(encoding, `\ufeff${text}`))).toBeUndefined();
  });
});

it.each([
  [1, 'Tickets cost £12 each\nOnly £5 a week\n'],
  [2, 'Café Central,São Paulo\nCafé Azul,Belém\n'],
  [2, '"Thank you all." —The mayor\n"It’s safe." —The mayor\n'],
])('recovers UTF-8 that was read as Windows-1252 and saved as Mac Roman %i times: %j', (times, text) => {
  const shown = garble(text, ['utf-8', 'windows-1252'], ...Array(times - 1).fill(['macintosh', 'windows-1252']));
  expect(repaired(read(bytesIn('macintosh', shown)))).toBe(text);
});

it('recovers UTF-8 that was put in lower case byte by byte', () => {
  const text = 'catégorie;société générale\nlangue;français\n';
  expect(repaired(read(rewritten(Buffer.from(text), (bytes) => bytes.toLowerCase())))).toBe(text);
});

it.each([
  ['macintosh', 'Café Central, São Paulo, Belém'],
  ['windows-1252', '«Irmã» e «maçã»; på måndag'],
  ['ibm866', 'то, ту, да'],
])('takes nothing in sound %s for damage', (encoding, text) => {
  expect(encodingOf(bytesIn(encoding, text))).toBeUndefined();
});

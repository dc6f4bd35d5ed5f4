import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { streamText } from '../../6-pipeline/general/read-text';
import { bytesOf, recipeOf } from '../../testing/pipeline';
import { countUsage } from './count-usage';
import { describeLookAlikes, describeUsage } from './usage';

const usageOf = (input, chunkSize) =>
  countUsage(streamText(memorySource(bytesOf(input)), recipeOf(), undefined, { chunkSize }));
const notesOn = (text, chunkSize) =>
  usageOf(text, chunkSize)
    .characters.map((used) => [used.text, describeLookAlikes(used)])
    .filter(([, note]) => note);

it('counts each character with its first offset, and invalid bytes apart', () => {
  const usage = usageOf(bytesOf('é😀a', 0xff, 'é'), 1);
  expect(usage.characters.map(({ text, count, firstOffset }) => [text, count, firstOffset])).toEqual([
    ['a', 1, 6],
    ['é', 2, 0],
    ['😀', 1, 2],
  ]);
  expect(describeUsage(usage)).toBe('4 characters, 3 different. Not counted: 1 invalid sequence.');
});

it('points out signs that are typed for one another', () => {
  expect(notesOn('25º')).toEqual([['º', 'Looks like ° (U+00B0)']]);
  expect(notesOn('25º 30°').map(([text]) => text)).toEqual(['°', 'º']);
  expect(notesOn('“a”').map(([, note]) => note)).toEqual(['Looks like " (U+0022)', 'Looks like " (U+0022)']);
});

it.each([1, 100])('finds a letter hiding in a word of another script, in chunks of %i', (chunkSize) => {
  expect(notesOn('banana Пaвел Сaша pаypal', chunkSize)).toEqual([
    ['a', 'Stands for а (U+0430) in the Cyrillic word “Пaвел”, 2 times in such words'],
    ['а', 'Stands for a (U+0061) in the Latin word “pаypal”'],
  ]);
  expect(usageOf('banana Пaвел').characters.find(({ stray }) => stray).stray.firstOffset).toBe(9);
});

it.each(['Привет, hello world', 'Καλημέρα, café naïve', 'SMS-сообщение', '日本語のテキスト', 'مرحبا 123'])(
  'has nothing to say about %s',
  (text) => expect(notesOn(text)).toEqual([]),
);

it.each([
  ['é€', ['windows-1252', 'iso-8859-15', 'ibm1140', 'utf-8'], ['iso-8859-1', 'ibm037', 'us-ascii', 'krutidev']],
  ['Việt', ['windows-1258', 'viscii'], ['windows-1252']],
  ['¥100', ['iso-8859-1', 'iso-2022-jp'], ['shift_jis']],
  ['😀', ['utf-16le', 'gb18030'], ['gbk']],
])('names the encodings that hold %s', (text, holding, lacking) => {
  const { encodings } = usageOf(text);
  expect([...holding, ...lacking].filter((name) => encodings.includes(name))).toEqual(holding);
});

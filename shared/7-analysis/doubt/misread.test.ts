import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { plainRecipe, readingOf } from '../../5-recipe/recipe';
import { SourceDecoder } from '../../6-pipeline/general/source-decoder';
import { encoded, latin1, TEXTS } from '../detect/testing/files';
import { misread } from './misread';

function doubtsIn(parts, read) {
  const mapped = new SourceDecoder(read, { offset: 0, state: 0 }).decode(Buffer.concat(parts), true);
  const context = { source: memorySource(Buffer.concat(parts)), recipe: plainRecipe(read) };
  const plan = misread.plan(context, [mapped.text]);
  const doubts = plan ? misread.create(plan, context).find(mapped) : [];
  return doubts.map(({ from, to, reason, readings }) => [mapped.text.slice(from, to), reason, readings()[0]?.text]);
}

test('a field in another set is doubtful, and that set is its best other reading', () => {
  const parts = [encoded(`${TEXTS.fr}7;`, 'windows-1252'), encoded('Добрый день;x\n', 'windows-1251')];
  expect(doubtsIn(parts, readingOf('windows-1252'))).toEqual([
    ['Äîáðûé äåíü', 'reads better in Windows-1251 than in Windows-1252', 'Добрый день'],
  ]);
});

test.each([
  ['windows-1252', 'Die Vorverstärkung', 'ibm850'],
  ['windows-1250', 'Non è un file', 'windows-1252'],
])('one wrong letter in %s is doubtful: %s', (main, line, encoding) => {
  const [[, , reading]] = doubtsIn([encoded(`${line}\n`, encoding)], readingOf(main));
  expect(line).toContain(reading);
});

test('a field is judged in the set that it is read in, though another could hold its text', () => {
  const mixedWith = [
    { encoding: 'ibm850', languages: ['de'] },
    { encoding: 'windows-1252', languages: ['sv'] },
  ];
  expect(doubtsIn([latin1('Spela n\xe4sta sp\xe5r\n')], { ...readingOf('ibm850'), mixedWith })).toEqual([]);
});

test('what no set explains is doubtful too', () => {
  const [[, reason]] = doubtsIn(
    [latin1('\xfa\xdc\xb8\xd9\xfa\xbd\xdc\xfb\xa5\xda\xf9\x83\xdb\x9f\n')],
    readingOf('windows-1251'),
  );
  expect(reason).toBe('does not read as text in Windows-1251');
});

test('a mark from Windows in KOI8-R is doubtful', () => {
  const parts = [encoded('Москва ', 'koi8-r'), latin1('\x97'), encoded(' столица\n', 'koi8-r')];
  expect(doubtsIn(parts, readingOf('koi8-r'))).toEqual([['≈', 'looks like punctuation from Windows-1251', '—']]);
});

test('a field that two sets of the file read about as well is doubtful', () => {
  const mixedWith = [
    { encoding: 'gbk', languages: ['zh_CN'] },
    { encoding: 'koi8-r', languages: ['ru'] },
  ];
  const doubts = doubtsIn([encoded(`${TEXTS.zh}右\n`, 'gbk')], { ...readingOf('gbk'), mixedWith });
  expect(doubts.map(([, reason]) => reason)).toEqual([expect.stringContaining('may as well be in')]);
});

test.each([
  ['windows-1252', TEXTS.fr],
  ['windows-1251', 'Усиление (дБ)\n'],
  ['gbk', 'YYYY年M月D日Ah点mm分\n'],
  ['shift_jis', `${TEXTS.ja}ﾔﾏﾀﾞ ﾀﾛｳ\n`],
  ['ibm866', `┌─────┬───┐\n│Склад│ 1 │\n${TEXTS.ru}`],
  ['windows-1252', 'id¬name¬town\n1¬John¬Leeds\n2¬Mary¬York\n3¬Ann¬Hull\n'],
  ['windows-1252', 'Tukidaakjüp jäyü vinmatsyjü, kôlï na wâlï alîngbi hïngängö\n'],
])('sound %s has no doubt: %j', (encoding, text) => {
  expect(doubtsIn([encoded(text, encoding)], readingOf(encoding))).toEqual([]);
});

test('the screen on bytes names just the lines in which there is a doubt', () => {
  const words = [
    ...'été déjà Größe où è Äîáðûé äåíü VorverstÃrkung ÿþØÐ µ привет день мир Москва ≈ Ёлка ъыь Spårvagn příliš'.split(
      ' ',
    ),
    ...['la', 'the', '12', ';', ',', '¬', '\n', '\r\n', 'é'.repeat(210), 'слово '.repeat(40)],
  ];
  const mixedWith = ['windows-1252', 'windows-1251', 'windows-1250'].map((encoding) => ({ encoding }));
  const readings = [
    ...['windows-1252', 'windows-1251', 'koi8-r'].map((name) => readingOf(name)),
    { ...readingOf('windows-1252'), mixedWith },
  ];
  const texts = fc.array(fc.constantFrom(...words), { maxLength: 25, size: 'max' }).map((some) => some.join(' '));
  let named = 0;
  fc.assert(
    fc.property(texts, fc.constantFrom(...readings), fc.constantFrom('', '¬'), (text, read, delimiters) => {
      const doubter = misread.create(
        { delimiters },
        { source: memorySource(Buffer.alloc(0)), recipe: plainRecipe(read) },
      );
      const unplaced = (line) => ({
        text: line,
        starts: new Float64Array(line.length),
        ends: new Float64Array(line.length),
      });
      const expected = text.split(/[\r\n]+/).filter((line) => doubter.find(unplaced(line)).length > 0);
      const utf8 = Buffer.from(text);
      expect(doubter.linesInDoubt({ utf8 }).map(({ start, end }) => utf8.toString('utf8', start, end))).toEqual(
        expected,
      );
      expect(doubter.isIdle(utf8)).toBe(expected.length === 0);
      named += expected.length;
    }),
    { numRuns: 60 },
  );
  expect(named).toBeGreaterThan(10);
});

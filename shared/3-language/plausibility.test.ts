import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from './languages.generated';
import { characterCost, Tally, textCost } from './plausibility';
import { smallerTally } from './smaller';

test.each([
  ['déjà été', 'dÃ©jÃ\u00a0 Ã©tÃ©'],
  ['Grüße', 'GrьЯe'],
  ['żółć', '¿ó³æ'],
  ['Привет', 'рТЙЧЕФ'],
  ['Καλημέρα', 'ÊáëçìÝñá'],
  ['文字化け', '譁蟄怜喧縺'],
  ['你好世界', '浣犲ソ涓栫晫'],
  ['안녕하세요', '救崇窍技夸'],
  ['it’s', 'it\u0092s'],
])('%s is more plausible than %s', (text, garbled) => {
  expect(textCost(garbled) - textCost(text)).toBeGreaterThan(10);
});

test('the model has at least 35 languages', () => {
  expect(LANGUAGES.length).toBeGreaterThanOrEqual(35);
});

test.each([
  ['lb', 'Dës Datei kann net opgemaach ginn, déi ass beschiedegt'],
  ['fo', 'Hetta er ikki møguligt at opna fíluna'],
])('the second model knows %s better than the main one does', (language, text) => {
  const best = smallerTally().add(text).best();
  expect(best.language).toBe(language);
  expect(best.cost).toBeLessThan(textCost(text) - 10);
});

test('a text costs more where its language is not expected', () => {
  const tally = new Tally().add('przesyłka opuściła magazyn');
  expect(tally.cost(['pl'])).toBe(tally.cost());
  expect(tally.cost(['fr'])).toBeGreaterThan(tally.cost());
});

test('a word is cheaper after its own language, and asking changes nothing', () => {
  const [french, polish] = ['où est la forêt', 'przesyłka już wyszła'].map((text) => new Tally().add(text));
  const before = french.cost();
  expect(french.costWith('été')).toBeLessThan(polish.costWith('été'));
  expect(french.cost()).toBe(before);
});

test('decomposed text costs what composed text does', () => {
  const text = 'Việt 한국 été';
  expect(textCost(text.normalize('NFD'))).toBe(textCost(text));
});

test('a character costs more the rarer it is', () => {
  const costs = Array.from('eéŉ\u0081', (character) => characterCost(character.charCodeAt(0)));
  expect(costs).toEqual([...new Set(costs)].sort((a, b) => a - b));
});

test('any text has a finite cost, the same when its words are remembered', () => {
  const units = fc.array(fc.oneof(fc.nat(0x17f), fc.nat(0xffff)), { maxLength: 300, size: 'max' });
  const property = fc.property(units, (codes) => {
    const text = String.fromCharCode(...codes);
    const cost = textCost(text);
    expect(Number.isFinite(cost)).toBe(true);
    expect(textCost(text)).toBe(cost);
  });
  fc.assert(property, { numRuns: 50 });
});

test('costs stay the same when the memory of words overflows', () => {
  const before = textCost('forêt');
  textCost(Array.from({ length: 8300 }, (_, index) => String.fromCharCode(0x4e00 + index)).join(' '));
  expect(textCost('forêt')).toBe(before);
});

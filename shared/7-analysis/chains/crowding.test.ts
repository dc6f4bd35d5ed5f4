import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { Sieve } from '../../4-steps/mojibake/sieve/sieve';
import { garble, repaired } from '../../4-steps/mojibake/testing/repair';
import { bytesOf, recipeOf } from '../../testing/pipeline';
import { planInspection } from '../findings/plan';
import { RangeCounter } from '../findings/range-counter';
import { withCrowding } from './crowding';

const AS_1252 = { writtenAs: 'utf-8', readAs: 'windows-1252' };
const STEP = { kind: 'mojibake', chains: [], others: true };
const wordsOf = (letters) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...letters), minLength: 6, maxLength: 9 }), { numRuns: 1600, seed: 1 });
const linesOf = (words) => `${words.join('\n')}\n`;
const planFor = (text, step = STEP) => withCrowding(step, [text, 'a second sample']);
const countsOf = (text, repair, pieceSize) => {
  const source = memorySource(bytesOf(text));
  const plan = { repair, doubts: { garbled: [] }, sole: [], openLastLine: false };
  return new RangeCounter(source, recipeOf(), { plan, pieceSize }).count({ start: 0, end: source.size }).counts;
};
const SIGNS = linesOf(wordsOf('©¬¶±§†‡‰¤÷ÿÞðÆ'));

it('leaves the plan of a small file, and of one with few odd words, as it is', () => {
  expect(withCrowding(STEP, [SIGNS])).toBe(STEP);
  expect(planFor(linesOf(wordsOf('abcdeéè')))).toBe(STEP);
});

it('searches no line of noise, and still doubts it and a garbled line in it', () => {
  const step = planFor(SIGNS);
  expect(step).toMatchObject({ others: false, crowding: 'noise' });
  expect(countsOf(SIGNS, step).doubtful).toBeGreaterThan(1000);
  expect(countsOf('Le cafÃ© a Ã©tÃ© bu\nLe café\n', step).doubtful).toBe(1);
});

it('takes text for noise if nearly every word has an invalid byte', () => {
  const invalid = wordsOf('abcd').map((word) => `${word}\udce9`);
  expect(planFor(linesOf(invalid)).crowding).toBe('noise');
  expect(planFor(linesOf([...invalid, ...wordsOf('abcdé')]))).toBe(STEP);
});

it('drops from the plan of noise a mistake that some of it fits by chance', () => {
  const chance = { hops: [{ ...AS_1252, readAs: 'iso-8859-1', damage: 'controls-stripped' }], evidence: 1 };
  const common = { hops: [AS_1252], evidence: 1 };
  const letters = linesOf(wordsOf('abcdeÃÄÅÐÑÞØÆðþ'));
  expect(planFor(letters + SIGNS, { ...STEP, chains: [common, chance] }).chains).toEqual([common]);
});

it('does not take garbled words for noise, whether or not the plan knows their mistake', () => {
  const text = garble(linesOf(wordsOf('абвгдеиклмнопрст')), Object.values(AS_1252));
  const step = { ...STEP, chains: [{ hops: [AS_1252], evidence: -3 }] };
  expect(planFor(text, step)).toBe(step);
  expect(planFor(text)).toEqual({ ...STEP, crowding: 'words' });
});

it('does not take garbled words for noise where bytes of theirs became question marks', () => {
  const text = garble(linesOf(wordsOf('авдеикстя')), Object.values(AS_1252)).replace(/[\x81\x8f]/g, '?');
  const step = { ...STEP, chains: [{ hops: [AS_1252], evidence: 19 }] };
  expect(planFor(text, step)).toBe(step);
});

it('goes by words where the same odd ones fill a file, and still repairs a garbled line', () => {
  const rows = linesOf(wordsOf('abcdeé').map((word) => `${word};5 Maß²;ÄÖ®x`));
  const step = planFor(rows);
  expect(step).toEqual({ ...STEP, crowding: 'words' });
  const [text, expected] = ['dÃ©jÃ\xa0 rÃ©glÃ©', 'déjà réglé'].map((cell) => `${rows.slice(0, 200)}\n${cell};5 Maß²\n`);
  expect(repaired(text, step)).toBe(expected);
  expect(Buffer.from(new Sieve(step).repairLines(bytesOf(text), 0).bytes).toString()).toBe(expected);
  expect(countsOf(text, step, 1)).toEqual(countsOf(text, step, Number.POSITIVE_INFINITY));
});

it.each([
  [true, (line) => iconv.encode(line, 'shift_jis')],
  [undefined, (line, index) => iconv.encode(line, index % 2 ? 'shift_jis' : 'utf-8')],
])('looks for no garbled text under a reading that fails in nearly every line: %s', (isUnread, store) => {
  const lines = ['ご注文の商品を発送しました。\n', 'ありがとうございます。\n'].map(store);
  const source = memorySource(Buffer.concat(new Array(6000).fill(Buffer.concat(lines))));
  expect(planInspection(source, recipeOf(), () => {}).isUnread).toBe(isUnread);
});

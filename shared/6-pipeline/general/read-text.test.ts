import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytesOf, recipeOf, textOf } from '../../testing/pipeline';
import { anyReadingRecipe, troubledBytes } from '../../testing/troubled-text';
import { readText, textWithin } from './read-text';

const plain = ({ text, starts, ends }) => ({ text, starts: [...starts], ends: [...ends] });

it('gives for any range what a reader from the start finds there', () => {
  fc.assert(
    fc.property(troubledBytes, anyReadingRecipe, fc.nat(200), fc.nat(100), (bytes, recipe, from, length) => {
      const start = Math.min(from, bytes.length);
      const range = { start, end: Math.min(bytes.length, start + length) };
      expect(plain(textOf(bytes, recipe, range))).toEqual(plain(textWithin(textOf(bytes, recipe), range)));
    }),
  );
});

it('repairs the middle of one long line as a reader from the start does', () => {
  const bytes = bytesOf('Le cafÃ© dâ€™Ã©tÃ© coÃ»te 2 â‚¬, déjà payé. '.repeat(5000));
  const recipe = recipeOf({ steps: [{ kind: 'mojibake', chains: [], others: true }] });
  const whole = textOf(bytes, recipe);
  expect(whole.text.replaceAll('Le café d’été coûte 2 €, déjà payé. ', '')).toBe('');
  for (const start of [16_380, 100_001, 196_608]) {
    const range = { start, end: start + 3000 };
    expect(plain(textOf(bytes, recipe, range, { chunkSize: 999 }))).toEqual(plain(textWithin(whole, range)));
  }
});

it('keeps repaired characters linked to their bytes', () => {
  const text = textOf('CafÃ©!', recipeOf({ steps: [{ kind: 'mojibake', chains: [], others: true }] }));
  expect(plain(text)).toEqual({ text: 'Café!', starts: [0, 1, 2, 3, 7], ends: [1, 2, 3, 7, 8] });
});

it('reads past 4 GiB', () => {
  const unit = bytesOf('aé');
  const source = {
    size: 3 * 2 ** 32,
    readInto(target, offset) {
      for (let at = 0; at < target.length; at++) target[at] = unit[(offset + at) % 3];
      return target.length;
    },
  };
  const start = 3 * 2 ** 31;
  expect(plain(readText(source, recipeOf(), { start: start - 1, end: start + 2 }))).toEqual({
    text: 'aé',
    starts: [start, start + 1],
    ends: [start + 1, start + 3],
  });
});

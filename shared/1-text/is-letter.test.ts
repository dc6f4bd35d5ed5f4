import { expect, test } from 'vitest';
import { isLetter, isSmallLetter } from './is-letter';

test('agrees with Unicode', () => {
  const all = Array.from({ length: 0x21000 }, (_, code) => String.fromCodePoint(code));
  expect(all.filter((character) => isLetter(character) !== /\p{L}/u.test(character))).toEqual([]);
  expect(all.filter((character) => isSmallLetter(character) !== /\p{Ll}/u.test(character))).toEqual([]);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { troubledText } from '../../testing/troubled-text';
import { countUtf8 } from './count-utf8';
import { noCounts } from './counts';
import { walkText } from './walk-text';

function expectSameCounts(before, inside, after) {
  const text = before + inside + after;
  const expected = noCounts();
  walkText(text, before.length, before.length + inside.length, false, (counter) => expected[counter]++);
  const from = Buffer.byteLength(before);
  expect(countUtf8(Buffer.from(text), from, from + Buffer.byteLength(inside))).toEqual(expected);
}

it('counts every character as the walk over text does', () => {
  const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
  expectSameCounts('', units.filter((unit) => !/\p{Cs}/u.test(unit)).join(''), '');
});

it('counts any part of a text as the walk does', () => {
  expectSameCounts('\r', '\n\r', '\n');
  fc.assert(fc.property(troubledText, troubledText, troubledText, expectSameCounts));
});

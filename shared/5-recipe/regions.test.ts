import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readingOf } from './recipe';
import { withRegion } from './regions';

test('each byte is read in the encoding that it was given last', () => {
  const change = fc.tuple(
    fc.nat(20),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom('utf-8', 'koi8-r', 'gbk', undefined),
  );
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const expected = new Array(30).fill('utf-8');
      let reading = readingOf('utf-8');
      for (const [start, length, encoding] of changes) {
        reading = withRegion(reading, { start, end: start + length }, encoding);
        expected.fill(encoding ?? 'utf-8', start, start + length);
      }
      const actual = new Array(30).fill('utf-8');
      for (const { start, end, encoding } of reading.regions) actual.fill(encoding, start, end);
      expect(actual).toEqual(expected);
      expect(reading.regions.every(({ start }, index) => start >= (reading.regions[index - 1]?.end ?? 0))).toBe(true);
    }),
  );
});

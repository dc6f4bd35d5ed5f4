import { expect, test } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { plainRecipe, readingOf, withSteps } from '../../5-recipe/recipe';
import { sampleAround, sampleText } from './samples';

test('samples that are read together are those that are read one by one, with fewer reads', () => {
  const bytes = memorySource(Buffer.from(Array.from({ length: 8000 }, (_, row) => `été;${row}\n`).join('')));
  let read = 0;
  const source = {
    size: bytes.size,
    readInto(target, offset) {
      read += target.length;
      return bytes.readInto(target, offset);
    },
  };
  const pattern = { source: ';', mode: 'text', ignoreCase: false };
  const recipe = withSteps(plainRecipe(readingOf('utf-8')), {
    kind: 'replace',
    enabled: true,
    pattern,
    replacement: '',
  });
  const ranges = [0, 30_001, source.size - 10].map(sampleAround);
  const together = sampleText(source, recipe, ranges);
  expect(read).toBeLessThan(1.5 * source.size);
  expect(together).toEqual(ranges.flatMap((range) => sampleText(source, recipe, [range])));
  expect(together[2]).toMatch(/^été\d+\n.*été7999\n$/s);
});

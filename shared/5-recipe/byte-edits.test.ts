import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource, readRange } from '../1-text/byte-source';
import { editedSource } from '../6-pipeline/general/edited-source';
import { bytesOf, recipeOf } from '../testing/pipeline';
import { spliceBytes } from './byte-edits';
import { recipeSchema } from './schema';

const splice = fc.record({ at: fc.nat(30), remove: fc.nat(4), insert: fc.uint8Array({ maxLength: 3 }) });

it('reads after any edits like an array that had the same ones', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 20 }), fc.array(splice), fc.nat(20), (original, splices, from) => {
      const expected = [...original];
      let recipe = recipeOf();
      for (const { at, remove, insert } of splices) {
        const start = Math.min(at, expected.length);
        recipe = spliceBytes(recipe, { start, end: Math.min(expected.length, start + remove) }, insert);
        expected.splice(start, remove, ...insert);
      }
      const source = editedSource(memorySource(original), recipeSchema.parse(recipe).byteEdits);
      expect(source.size).toBe(expected.length);
      expect([...readRange(source, from, from + 15)]).toEqual(expected.slice(from, from + 15));
    }),
    { numRuns: 5 * fc.readConfigureGlobal().numRuns },
  );
});

it('moves regions and typed text along with their bytes', () => {
  const recipe = recipeOf({
    read: { regions: [{ start: 4, end: 8, encoding: 'koi8-r' }] },
    steps: [{ kind: 'edit', range: { start: 10, end: 12 }, text: 'x' }],
  });
  const moved = spliceBytes(recipe, { start: 0, end: 1 }, bytesOf('abc'));
  expect(moved.read.regions).toMatchObject([{ start: 6, end: 10 }]);
  expect(moved.steps).toMatchObject([{ range: { start: 12, end: 14 } }]);
});

it('refuses edits past the end of the file', () => {
  expect(() => editedSource(memorySource(bytesOf('ab')), [{ start: 1, end: 3, hex: '' }])).toThrow('past the end');
});

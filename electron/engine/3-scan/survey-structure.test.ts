import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { recipeOf } from '../../../shared/testing/pipeline';
import { memoryDocument } from '../1-files/open-file';
import { scanDocument } from './scan-document';
import { allocateScanMemory } from './scan-memory';

const format = { name: 'csv', separator: ',', quote: '"', firstRow: 1, header: true };
const TABLE = 'id,note\n1,"a\r\nb\r\n""c""\r\nd\ufffd"\n2,x\n3,"\r\n\r\n\r\n",\ufffd\n4,"open\n';

it('finds the same cells, sums and flaw for any size of block', async () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 3, max: 40 }),
    fc.constantFrom('utf-8', 'utf-16le'),
    async (units, from) => {
      const bytes = Buffer.from(TABLE, from);
      const scanMemory = allocateScanMemory(bytes.length, 2 * units);
      const options = { listLimit: 10, lists: (type) => type === 'replacement', scanMemory, withStructure: true };
      const { summary, list, structure } = await scanDocument(
        memoryDocument('t', bytes),
        recipeOf({ from, format }),
        UNWATCHED,
        options,
      );
      expect(summary.counts.replacement).toBe(2);
      expect(list.map(({ row, column, columnName }) => [row, column, columnName])).toEqual([
        [2, 2, 'note'],
        [4, 3, undefined],
      ]);
      expect(structure).toMatchObject({
        malformed: { offset: Buffer.from(TABLE.slice(0, TABLE.indexOf('"open')), from).length },
        columns: [
          { column: 2, counts: { replacement: 1 } },
          { column: 3, counts: { replacement: 1 } },
        ],
      });
    },
  );
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) });
});

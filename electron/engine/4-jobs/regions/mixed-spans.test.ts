import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../../shared/1-text/task-context';
import { plainRecipe } from '../../../../shared/5-recipe/recipe';
import { memoryDocument } from '../../1-files/open-file';
import listRegions from '../../5-tasks/list-regions';

const mixed = { encoding: 'utf-8', mixedWith: 'windows-1252', regions: [] };

function regionsOf(parts, read, limit = 100) {
  const doc = memoryDocument('a', Buffer.concat(parts.map(([text, encoding]) => Buffer.from(text, encoding))));
  const { regions, more } = listRegions({ doc, recipe: plainRecipe(read), limit }, UNWATCHED);
  return [...regions.map(({ start, end, encoding, preview }) => `${start}-${end} ${encoding} ${preview}`), more];
}

test('regions cover the file and part at lines, or at fields within a line', () => {
  const parts = [['id\n1;café\n'], ['2;thé\n3;crème;', 'latin1'], ['日本語\n']];
  expect(regionsOf(parts, mixed)).toEqual([
    '0-11 utf-8 1;café',
    '11-25 windows-1252 2;thé',
    '25-35 utf-8 日本語',
    false,
  ]);
  expect(regionsOf(parts, mixed, 2)).toEqual(['0-11 utf-8 1;café', '11-25 windows-1252 2;thé', true]);
});

test('a region of its own stands among the mixed ones', () => {
  const read = { ...mixed, regions: [{ start: 4, end: 12, encoding: 'utf-16le' }] };
  expect(regionsOf([['thé\n', 'latin1'], ['\ufeffда\n', 'utf16le'], ['end']], read)).toEqual([
    '0-4 windows-1252 thé',
    '4-12 utf-16le да',
    '12-15 utf-8 end',
    false,
  ]);
});

test('a region may span chunks', () => {
  expect(regionsOf([['été\n'.repeat(100_000)], ['thé', 'latin1']], mixed)).toEqual([
    '0-600000 utf-8 été',
    '600000-600003 windows-1252 thé',
    false,
  ]);
});

import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { UNWATCHED } from '../../../../shared/1-text/task-context';
import { plainRecipe, readingOf, withSteps } from '../../../../shared/5-recipe/recipe';
import { assertRecipeFits } from '../../../../shared/8-planning/conversion/recipe-source';
import { closeDocument, memoryDocument, openDocument } from '../../1-files/open-file';
import openRecipe from '../../5-tasks/open-recipe';
import saveRecipe from '../../5-tasks/save-recipe';
import { loadRecipe } from './load-recipe';

const folder = mkdtempSync(join(tmpdir(), 'mojiscope-recipes-'));
const place = join(folder, 'recipe.json');
afterAll(() => rmSync(folder, { recursive: true }));

const doc = memoryDocument('a.txt', Buffer.from('abcd'));
const sameSize = memoryDocument('b.txt', Buffer.from('abce'));
const plain = plainRecipe(readingOf('utf-8'));
const tidy = { kind: 'tidy', what: 'nul', enabled: true };
const range = { start: 1, end: 2 };

test('a recipe without offsets fits any file and a pipe', async () => {
  const recipe = withSteps(plain, tidy);
  expect(await saveRecipe({ doc, recipe, place }, UNWATCHED)).toEqual({ tied: false });
  expect(openRecipe({ doc: sameSize, place }, UNWATCHED)).toEqual(recipe);
  expect(() => assertRecipeFits(loadRecipe(place))).not.toThrow();
});

test.each([
  ['a byte edit', { ...plain, byteEdits: [{ ...range, hex: '00' }] }],
  ['a region', { ...plain, read: { encoding: 'utf-8', regions: [{ ...range, encoding: 'koi8-r' }] } }],
  ['typed text', withSteps(plain, { kind: 'edit', range, text: 'x', enabled: true })],
  ['a chosen place', withSteps(plain, { ...tidy, only: [range] })],
  ['a skipped place', withSteps(plain, { ...tidy, except: [range] })],
])('a recipe with %s fits only the same bytes', async (_, recipe) => {
  expect(await saveRecipe({ doc, recipe, place }, UNWATCHED)).toEqual({ tied: true });
  expect(openRecipe({ doc: memoryDocument('renamed', Buffer.from('abcd')), place }, UNWATCHED)).toMatchObject(recipe);
  expect(() => openRecipe({ doc: sameSize, place }, UNWATCHED)).toThrow('b.txt is a different file');
  expect(() => assertRecipeFits(loadRecipe(place))).toThrow('a pipe');
});

test('a recipe is never saved over its source', async () => {
  const path = join(folder, 'source.json');
  writeFileSync(path, '{}');
  const source = openDocument(path);
  await expect(saveRecipe({ doc: source, recipe: plain, place: path }, UNWATCHED)).rejects.toThrow('same file');
  closeDocument(source);
  expect(readFileSync(path, 'utf8')).toBe('{}');
});

test('a huge or missing recipe is refused', () => {
  writeFileSync(place, '');
  truncateSync(place, 64 * 2 ** 20);
  expect(() => loadRecipe(place)).toThrow('larger than 16 MiB');
  expect(() => loadRecipe(join(folder, 'none'))).toThrow('no such file');
});

import { expect, test } from 'vitest';
import { UNWATCHED } from '../../../../shared/1-text/task-context';
import { plainRecipe, readingOf } from '../../../../shared/5-recipe/recipe';
import { memoryDocument } from '../../1-files/open-file';
import countChanges from '../../5-tasks/count-changes';
import nextChange from '../../5-tasks/next-change';
import previewChanges from '../../5-tasks/preview-changes';
import suggestRepairs from '../../5-tasks/suggest-repairs';

const recipe = plainRecipe(readingOf('utf-8'));
const open = (text) => ({ doc: memoryDocument('a.txt', Buffer.from(text)), recipe });
const replacing = (source, replacement) => ({
  kind: 'replace',
  enabled: true,
  pattern: { source, mode: 'regex', ignoreCase: false },
  replacement,
});

test('repairs are suggested before escapes, which are never sure', async () => {
  const { suggestions, whole } = await suggestRepairs({ ...open('Le cafÃ© est prÃªt\nfish &amp; chips\n'), near: [] });
  expect(whole).toBe(true);
  expect(suggestions.slice(0, 2)).toMatchObject([
    { cause: 'utf-8>windows-1252', sure: true, count: 2 },
    { cause: 'escape:html', sure: false, count: 1 },
  ]);
});

test('damage that the samples miss is found near an offset', async () => {
  const clean = 'Un été à la mer.\n'.repeat(50_000);
  const file = open(`${clean.slice(17 * 2000)}Le cafÃ© est prÃªt\n${clean}`);
  const sure = async (near) => (await suggestRepairs({ ...file, near })).suggestions.filter(({ sure }) => sure);
  expect(await sure([])).toEqual([]);
  expect(await sure([48_000 * 20])).toHaveLength(1);
});

test('stepping through visits the places that are counted', () => {
  const trial = { ...open(`a;b\n${'x'.repeat(200_000)}\né;;`), step: replacing(';', ',') };
  const places = [];
  for (
    let place = nextChange({ ...trial, from: 0 }, UNWATCHED);
    place;
    place = nextChange({ ...trial, from: place.end }, UNWATCHED)
  ) {
    places.push(place);
  }
  expect(places.map(({ start }) => start)).toEqual([1, 200_007, 200_008]);
  expect(places[1]).toMatchObject({ lead: 'é', match: ';', after: ',', trail: ';' });
  expect(countChanges(trial, UNWATCHED).count).toBe(3);
  expect(countChanges({ ...trial, step: { ...trial.step, only: [places[2]] } }, UNWATCHED).count).toBe(1);
});

test('the preview has each changed line once, with its number', () => {
  expect(previewChanges({ ...open('a;b;c\nsame\r\nd;\n'), step: replacing(';', ', ') }, UNWATCHED)).toMatchObject({
    more: false,
    lines: [
      { line: 1, before: 'a;b;c', after: 'a, b, c' },
      { line: 3, before: 'd;', after: 'd, ' },
    ],
  });
});

test('the preview of one endless line is bounded, and says that there is more', () => {
  const { lines, more } = previewChanges({ ...open('ab;'.repeat(100_000)), step: replacing(';', ',') }, UNWATCHED);
  expect([lines.length, more]).toEqual([200, true]);
  expect(lines.every(({ before, after }) => before.length < 900 && after === before.replaceAll(';', ','))).toBe(true);
});

test('tidyings are previewed and counted where the step leaves a character', () => {
  const tidyings = [{ kind: 'tidy', enabled: true, what: 'c1-control' }];
  const trial = { ...open('a\x92 ;\x92\n\x80\n'), step: replacing(';.', ','), tidyings };
  expect(previewChanges(trial, UNWATCHED).lines.map(({ after }) => after)).toEqual(['a’ ,', '€']);
  expect(countChanges(trial, UNWATCHED).count).toBe(3);
});

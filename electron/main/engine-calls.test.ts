import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { test } from '../../build/testing/with-temp';
import { plainRecipe, readingOf, writingOf } from '../../shared/5-recipe/recipe';
import { Dispatcher } from '../engine/6-workers/dispatcher';
import { EngineCalls } from './engine-calls';
import { createWorkspace } from './testing/workspace';

function setUp(temp) {
  const workspace = createWorkspace(temp);
  const dispatcher = new Dispatcher();
  onTestFinished(() => dispatcher.close());
  const calls = new EngineCalls(dispatcher, workspace);
  const { doc } = workspace.openFile(temp.write('a.txt', Buffer.from('caf\xe9', 'latin1')));
  const params = { doc, recipe: plainRecipe(readingOf('windows-1252')) };
  return { workspace, calls, params, run: (id, name, params) => calls.run(id, name, params, () => {}) };
}

test('swaps handles for the document and the path', async ({ temp }) => {
  const { workspace, params, run } = setUp(temp);
  await run(1, 'exportCopy', { ...params, place: workspace.places.grant(temp.path('b.txt')).place });
  expect(readFileSync(temp.path('b.txt'), 'utf8')).toBe('café');
});

test('replaces the original with a backup, unless it would lose something or has changed', async ({ temp }) => {
  const { params, run } = setUp(temp);
  const replace = (write) => run(1, 'replaceOriginal', { original: params.doc, recipe: { ...params.recipe, write } });
  temp.write('a.txt.bak', 'earlier');
  expect(await replace(writingOf('us-ascii'))).toMatchObject({ report: { refused: true }, backup: undefined });
  expect(await replace(writingOf('utf-8'))).toMatchObject({
    report: { verified: true },
    backup: expect.stringMatching(/a\.txt\.2\.bak$/),
  });
  await expect(replace(writingOf('utf-8'))).rejects.toThrow('was replaced');
  const files = readdirSync(temp.path()).sort();
  expect(files.map((name) => readFileSync(temp.path(name), 'latin1'))).toEqual(['cafÃ©', 'café', 'earlier']);
});

// Only Windows refuses to replace an open file, so that is where this test can fail.
test('a tab that is being read does not stand in the way of replacing its file', async ({ temp }) => {
  const { workspace, params, run } = setUp(temp);
  const read = async (name) => {
    const { doc } = workspace.openFile(temp.write(name, 'old'));
    await run(1, 'view', { ...params, doc, start: 0, length: 3 });
    return doc;
  };
  const copy = await read('copy.txt');
  await run(1, 'exportCopy', { ...params, place: workspace.places.grant(temp.path('copy.txt')).place });
  expect(readFileSync(temp.path('copy.txt'), 'utf8')).toBe('café');
  // Unix replaces an open file, whose old bytes can be read until the idle descriptor is closed.
  await new Promise((resolve) => setTimeout(resolve, 300));
  await expect(run(1, 'view', { ...params, doc: copy, start: 0, length: 3 })).rejects.toThrow('was replaced');

  const original = await read('own.txt');
  await run(1, 'replaceOriginal', { original, recipe: { ...params.recipe, write: writingOf('utf-16be') } });
  expect(readFileSync(temp.path('own.txt'), 'latin1')).toBe('\0o\0l\0d');

  await read('listed.txt');
  await run(1, 'convertFiles', {
    files: [{ place: workspace.places.grant(temp.path()).place, inside: 'listed.txt', name: 'listed.txt' }],
    settings: { write: writingOf('utf-16le'), repair: false },
    destination: { kind: 'in-place', backup: false },
    dryRun: false,
  });
  expect(readFileSync(temp.path('listed.txt'), 'latin1')).toBe('o\0l\0d\0');
});

test('refuses what is not a call, not valid, or not a handle', async ({ temp }) => {
  const { params, run } = setUp(temp);
  await expect(run(1, 'constructor', params)).rejects.toThrow('no call by that name');
  await expect(run(1, 'view', { ...params, start: -1, length: 1 })).rejects.toThrow('start');
  await expect(run(1, 'scan', { ...params, doc: { fd: 0, size: 1 } })).rejects.toThrow('doc');
  await expect(run(1, 'scan', { ...params, doc: 'doc:99' })).rejects.toThrow('no longer open');
  await expect(run(1, 'exportCopy', { ...params, place: temp.path('b.txt') })).rejects.toThrow('place');
  await expect(run(1, 'exportCopy', { ...params, place: 'place:1' })).rejects.toThrow('never chosen');
});

test('cancels by id, and frees every id for a new page at once', async ({ temp }) => {
  const { calls, params, run } = setUp(temp);
  const [first, second] = [1, 2].map((id) => run(id, 'scan', params).catch((error) => error.code));
  const twin = run(2, 'scan', params).catch((error) => error.message);
  calls.cancel(1);
  void calls.cancelAll();
  const afresh = run(2, 'scan', params);
  expect(await Promise.all([first, second, twin])).toEqual([
    'cancelled',
    'cancelled',
    expect.stringContaining('in use'),
  ]);
  expect(await afresh).toMatchObject({ complete: true });
});

import { existsSync, fstatSync, mkdirSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, vi } from 'vitest';
import { test } from '../../build/testing/with-temp';
import { plainRecipe, readingOf } from '../../shared/5-recipe/recipe';
import { openDocument } from '../engine/1-files/open-file';
import { fsPath } from '../engine/1-files/paths';
import { createWorkspace } from './testing/workspace';

test('opens files as documents and folders as places, whatever else fails', ({ temp }) => {
  const file = temp.write('a.txt', 'abc');
  const opened = createWorkspace(temp).openPaths([temp.path('missing.txt'), file, temp.path(), file]);
  expect(opened.documents).toMatchObject([{ name: 'a.txt', size: 3 }]);
  expect(opened.places).toMatchObject([{ path: temp.path(), isFolder: true }]);
  expect(opened.failures).toMatchObject([{ message: expect.stringContaining('missing.txt: there is no such file') }]);
});

test('a .gz tab of the last run is unpacked before the page gets it', async ({ temp }) => {
  const workspace = createWorkspace(temp);
  const { doc } = workspace.documents.add(openDocument(temp.write('a.txt.gz', gzipSync('abc'))));
  workspace.tabs = [{ doc, unexported: false, fromLastRun: true }];
  expect(await workspace.unpackTabs()).toEqual([]);
  expect(workspace.keptTabs()).toMatchObject([{ document: { name: 'a.txt.gz', size: 3 }, fromLastRun: true }]);
  workspace.closeAll();
});

test('unpacking stops when it is cancelled or its tab is closed', async ({ temp }) => {
  const workspace = createWorkspace(temp);
  const file = temp.write('a.txt.gz', gzipSync('abc'));
  const cancelled = workspace.openFile(file);
  workspace.unpackings.cancel(({ id }) => id === 1);
  const { doc } = await Promise.all([
    workspace.openFile(file),
    expect(cancelled).rejects.toMatchObject({ code: 'cancelled' }),
  ]).then(([opened]) => opened);
  const reloaded = workspace.reload(doc);
  workspace.close(doc);
  await expect(reloaded).rejects.toMatchObject({ code: 'cancelled' });
  expect(workspace.documents.handles).toEqual([]);
});

test('gives more than eight files as places', ({ temp }) => {
  const files = Array.from({ length: 9 }, (_, index) => temp.write(`${index}.txt`, ''));
  expect(createWorkspace(temp).openPaths(files.slice(1)).documents).toHaveLength(8);
  expect(createWorkspace(temp).openPaths(files)).toMatchObject({ documents: [], places: { length: 9 } });
});

test('lists the ten latest files once each, and forgets one that has gone', ({ temp }) => {
  const workspace = createWorkspace(temp);
  const files = Array.from({ length: 12 }, (_, index) => temp.write(`${index}.txt`, ''));
  for (const file of [...files, files[5]]) workspace.documents.close(workspace.openFile(file).doc);
  expect(workspace.recent.paths).toEqual([5, 11, 10, 9, 8, 7, 6, 4, 3, 2].map((index) => files[index]));
  rmSync(files[5]);
  expect(workspace.openRecent(0).failures).toHaveLength(1);
  expect(workspace.recent.paths[0]).toBe(files[11]);
});

test('reloading moves the kept recipe to the new handle; a failed reload keeps the old one', ({ temp }) => {
  const workspace = createWorkspace(temp);
  const recipe = plainRecipe(readingOf('koi8-r'));
  const { doc } = workspace.openFile(temp.write('a.txt', 'a'));
  workspace.tabs = [{ doc, recipe, unexported: true }];
  const file = temp.write('a.txt', 'longer');
  const fresh = workspace.reload(doc);
  renameSync(file, `${file}.moved`);
  expect(() => workspace.reload(fresh.doc)).toThrow('Cannot read');
  expect(workspace.keptTabs()).toEqual([{ document: { ...fresh, size: 6 }, recipe, unexported: true }]);
  expect(workspace.documents.handles).toEqual([fresh.doc]);
});

test('closing a document cancels its calls, and frees the descriptor only after them', ({ temp }) => {
  const workspace = createWorkspace(temp);
  const { doc } = workspace.openFile(temp.write('a.txt', 'abc'));
  const { fd } = workspace.documents.get(doc);
  const call = new AbortController();
  const giveBack = workspace.documents.borrow(doc, call);
  workspace.documents.close(doc);
  expect(call.signal.aborted).toBe(true);
  expect(fstatSync(fd).size).toBe(3);
  giveBack();
  expect(() => fstatSync(fd)).toThrow('EBADF');
});

function withIdleFile(temp) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const workspace = createWorkspace(temp);
  const { doc, path: file } = workspace.openFile(temp.write('a.txt', 'abc'));
  const descriptor = () => workspace.documents.get(doc).fd;
  const expectLetGo = () => {
    const fd = descriptor();
    vi.advanceTimersByTime(300);
    expect(() => fstatSync(fd)).toThrow('EBADF');
  };
  expectLetGo();
  return { file, descriptor, expectLetGo, borrow: () => workspace.documents.borrow(doc, new AbortController()) };
}

test('an idle file is let go, and opened again on demand', ({ temp }) => {
  const { descriptor, expectLetGo, borrow } = withIdleFile(temp);
  const giveBack = borrow();
  vi.advanceTimersByTime(300);
  expect(readSync(descriptor(), Buffer.alloc(9), 0, 9, 0)).toBe(3);
  giveBack();
  expectLetGo();
});

test('another program can save over an idle file, which is never mistaken for its replacement', ({ temp }) => {
  const { file, borrow } = withIdleFile(temp);
  renameSync(temp.write('b.txt', 'xyz'), file);
  expect(borrow).toThrow('a.txt was replaced');
  rmSync(file);
  expect(borrow).toThrow('a.txt was deleted');
});

test('a chosen folder gives access to nothing outside it', ({ temp }) => {
  const { places } = createWorkspace(temp);
  const { place } = places.grant(temp.path('in'));
  expect(places.pathOf(place, 'sub/..a.txt')).toBe(temp.path('in/sub/..a.txt'));
  expect(places.pathOf(place, '..a.txt')).toBe(temp.path('in/..a.txt'));
  for (const inside of ['..', '../inner/a.txt', 'sub/../../a.txt', temp.path('a.txt')]) {
    expect(() => places.pathOf(place, inside)).toThrow('outside the chosen folder');
  }
  expect(() => places.pathOf('place:99')).toThrow('never chosen');
});

test('scratch files stay in their folder, out of the recent files, and are removed', ({ temp }) => {
  const workspace = createWorkspace(temp);
  const scratch = ['../../a.txt', '..'].map((name) => workspace.places.scratch(name).path);
  expect(scratch.map((file) => path.basename(file))).toEqual(['a.txt', 'untitled']);
  for (const file of scratch) writeFileSync(file, 'x');
  workspace.openPaths(scratch);
  expect(workspace.recent.paths).toEqual([]);
  workspace.closeAll();
  workspace.places.removeScratch();
  expect(scratch.filter(existsSync)).toEqual([]);
});

// Other systems do not allow such names.
if (process.platform === 'linux') {
  test('finds a name that is not UTF-8 from what a dialog made of it, unless two fit', ({ temp }) => {
    const workspace = createWorkspace(temp);
    mkdirSync(fsPath(temp.path('\udce9t\udce9')));
    writeFileSync(fsPath(temp.path('\udce9t\udce9/caf\udce9.txt')), 'abc');
    const blurred = temp.path('\ufffdt\ufffd/caf\ufffd.txt');
    expect(workspace.openPaths([blurred]).documents).toMatchObject([{ name: 'caf\udce9.txt', size: 3 }]);
    writeFileSync(fsPath(temp.path('\udce9t\udce9/caf\udce8.txt')), 'other');
    expect(workspace.openPaths([blurred])).toMatchObject({ documents: [], failures: { length: 1 } });
  });
}

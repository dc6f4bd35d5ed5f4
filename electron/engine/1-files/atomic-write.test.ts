import * as fs from 'node:fs';
import { afterEach, expect, onTestFinished, vi } from 'vitest';
import { describeOn } from '../../../build/testing/describe-on';
import { test } from '../../../build/testing/with-temp';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { plainRecipe, readingOf, withSteps, writingOf } from '../../../shared/5-recipe/recipe';
import { EngineWorker } from '../2-threads/engine-worker';
import exportCopy from '../5-tasks/export-copy';
import { closeDocument, openDocument } from './open-file';
import { temporaryPath } from './temporary-files';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return {
    ...real,
    renameSync: vi.fn(real.renameSync),
    writeSync: vi.fn(real.writeSync),
    fsyncSync: vi.fn(real.fsyncSync),
    statSync: vi.fn(real.statSync),
  };
});
afterEach(() => vi.resetAllMocks());

const RECIPE = plainRecipe(readingOf('utf-8'), writingOf('iso-8859-1'));
const NOBODY = 65_534;

function failWith(code: string) {
  return (): never => {
    throw Object.assign(new Error(code), { code });
  };
}

function setUp(temp) {
  const source = temp.write('source.txt', 'é');
  const target = temp.write('target.txt', 'old');
  const doc = openDocument(source);
  onTestFinished(() => closeDocument(doc));
  return {
    source,
    target,
    doc,
    run: async (place = target, context = UNWATCHED) => exportCopy({ doc, recipe: RECIPE, place }, context),
    expectUntouched() {
      expect(fs.readFileSync(target, 'utf8')).toBe('old');
      expect(fs.readdirSync(temp.path()).filter((name) => name.startsWith('.'))).toEqual([]);
    },
  };
}

test.for(['writeSync', 'fsyncSync'] as const)(
  'a disk that is full at %s leaves the old file',
  async (call, { temp }) => {
    const { run, expectUntouched } = setUp(temp);
    vi.mocked({ ...fs }[call]).mockImplementation(failWith('ENOSPC'));
    await expect(run()).rejects.toThrow(/target\.txt: the disk is full/);
    expectUntouched();
  },
);

test('a target that is locked for a moment is replaced', async ({ temp }) => {
  const { run, target } = setUp(temp);
  vi.mocked(fs.renameSync).mockImplementationOnce(failWith('EPERM')).mockImplementationOnce(failWith('EBUSY'));
  await run();
  expect(fs.readFileSync(target, 'hex')).toBe('e9');
});

test('a target that stays locked is left, with the cause', async ({ temp }) => {
  const { run, expectUntouched } = setUp(temp);
  vi.mocked(fs.renameSync).mockImplementation(failWith('EBUSY'));
  await expect(run()).rejects.toThrow('another program has it locked');
  expectUntouched();
});

test.for([
  ['grew', (path) => fs.appendFileSync(path, 'more')],
  ['shrank', (path) => fs.truncateSync(path, 1)],
  ['was changed', (path) => fs.utimesSync(path, 1, 1)],
  // Older Windows keeps the name of an open file until it is closed, unless it is moved away.
  ['was deleted', (path) => [fs.renameSync(path, `${path}.old`), fs.rmSync(`${path}.old`)]],
  ['was replaced', (path) => [fs.renameSync(path, `${path}.old`), fs.writeFileSync(path, 'è')]],
] as const)('a source that %s during the export is refused', async ([change, happen], { temp }) => {
  const { run, source, target, expectUntouched } = setUp(temp);
  const context = { ...UNWATCHED, ownFile: () => void happen(source) };
  await expect(run(target, context)).rejects.toThrow(`source.txt ${change}`);
  expectUntouched();
});

test('the source is refused as the target under any name', async ({ temp }) => {
  const { run, source } = setUp(temp);
  fs.linkSync(source, temp.path('hard.txt'));
  fs.mkdirSync(temp.path('folder'));
  for (const name of ['source.txt', 'hard.txt', 'folder/../source.txt'])
    await expect(run(`${temp.path()}/${name}`)).rejects.toThrow('same file as the source');
  expect(fs.readFileSync(source, 'utf8')).toBe('é');
});

test('a folder, and a folder that is not there, are named', async ({ temp }) => {
  const { run } = setUp(temp);
  await expect(run(temp.path())).rejects.toThrow('it is a folder');
  await expect(run(temp.path('nowhere/a.txt'))).rejects.toThrow('its folder does not exist');
});

test('an export that is cancelled, even one that no longer answers, leaves nothing', async ({ temp }) => {
  const { target, expectUntouched } = setUp(temp);
  const doc = openDocument(temp.write('slow.txt', 'a'.repeat(80)));
  const pattern = { source: '(a+)+b', mode: 'regex', ignoreCase: false } as const;
  const recipe = withSteps(RECIPE, { kind: 'replace', enabled: true, pattern, replacement: '' });
  const cancel = new AbortController();
  const options = { signal: cancel.signal, onOwnFile: () => setTimeout(() => cancel.abort(), 100) };
  await expect(new EngineWorker().run('exportCopy', { doc, recipe, place: target }, options)).rejects.toThrow(
    'Cancelled',
  );
  closeDocument(doc);
  expectUntouched();
});

test('temporary files of a live process or another machine are cleared only when a day old', async ({ temp }) => {
  const live = temporaryPath('elsewhere').replace(/^elsewhere./, '');
  const [foreign, stale] = ['.mojiscope-other-1-a.tmp', '.mojiscope-other-1-b.tmp'];
  for (const name of [live, foreign, stale]) temp.write(name, '');
  fs.utimesSync(temp.path(stale), 1, 1);
  await setUp(temp).run();
  expect(
    fs
      .readdirSync(temp.path())
      .filter((name) => name.startsWith('.'))
      .sort(),
  ).toEqual([live, foreign].sort());
});

test('a path and a descriptor may disagree on the device, as with some versions of Node on Windows', async ({
  temp,
}) => {
  const real = await vi.importActual<typeof fs>('node:fs');
  vi.mocked(fs.statSync).mockImplementation((path, options) => {
    const stats = real.statSync(path, options);
    return stats && Object.assign(stats, { dev: options?.bigint ? 0n : 0 });
  });
  const { run, source, target } = setUp(temp);
  await run();
  expect(fs.readFileSync(target, 'hex')).toBe('e9');
  fs.linkSync(source, temp.path('link.txt'));
  for (const place of [source, temp.path('link.txt')])
    await expect(run(place)).rejects.toThrow('same file as the source');
});

// Windows has no such modes, and lets few users make a link to a file.
describeOn('Unix', () => {
  async function withoutPrivileges(action: () => Promise<unknown>) {
    const isRoot = process.geteuid() === 0;
    if (isRoot) process.seteuid(NOBODY);
    try {
      return await action();
    } finally {
      if (isRoot) process.seteuid(0);
    }
  }

  test('a read-only folder is named', async ({ temp }) => {
    const { run, expectUntouched } = setUp(temp);
    fs.chmodSync(temp.path(), 0o555);
    await expect(withoutPrivileges(() => run(temp.path('new.txt')))).rejects.toThrow(
      'permission to write in its folder is denied',
    );
    fs.chmodSync(temp.path(), 0o700);
    expectUntouched();
  });

  test('a link stays a link, and its file keeps its permissions', async ({ temp }) => {
    const { run, target, source } = setUp(temp);
    fs.chmodSync(target, 0o750);
    for (const [link, to] of [
      ['link', target],
      ['dangling', 'new.txt'],
      ['to-source', source],
      ['folder', temp.path()],
    ])
      fs.symlinkSync(to, temp.path(link));
    await run(temp.path('link'));
    await run(temp.path('dangling'));
    for (const name of ['to-source', 'folder/source.txt'])
      await expect(run(temp.path(name))).rejects.toThrow('same file as the source');
    expect([target, temp.path('new.txt')].map((path) => fs.readFileSync(path, 'hex'))).toEqual(['e9', 'e9']);
    expect(fs.statSync(target).mode & 0o777).toBe(0o750);
  });
});

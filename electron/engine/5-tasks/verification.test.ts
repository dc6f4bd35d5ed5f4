// The faults are put into this thread's writer. The comparison runs in the built worker, which does not have them.
import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, vi } from 'vitest';
import { test } from '../../../build/testing/with-temp';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { writingOf } from '../../../shared/5-recipe/recipe';
import { TextWriter } from '../../../shared/6-pipeline/general/text-writer';
import { SpanConverter } from '../../../shared/6-pipeline/tuned/span-converter';
import { recipeOf } from '../../../shared/testing/pipeline';
import { memoryDocument } from '../1-files/open-file';
import { convertInPlace } from '../4-jobs/batch/in-place';
import convertFiles from './convert-files';
import exportCopy from './export-copy';
import mergeFiles from './merge-files';

const TEXT = 'Hélène a été à la forêt, où elle a déjeuné.';
const settings = { write: writingOf('utf-16le'), repair: false };
const recipe = recipeOf({ to: 'utf-16le' });
const file = (place) => ({ place, inside: '', name: 'out.txt', from: 'utf-8' });

afterEach(() => void vi.restoreAllMocks());

/** Makes a writer turn its first `é` into `è`. */
function breakWriter(prototype, method) {
  const right = prototype[method];
  vi.spyOn(prototype, method).mockImplementation(function (...args) {
    const bytes = right.apply(this, args);
    bytes[bytes.indexOf(0xe9)] = 0xe8;
    return bytes;
  });
}

/** Each writes `out.txt`, and gives a report or an outcome. */
const WAYS = {
  export: (temp, _, size = TEXT.length, verify = false) => {
    const doc = memoryDocument('a.txt', Buffer.from(TEXT));
    // The size decides whether to verify; the bytes are what is converted.
    return exportCopy({ doc: { ...doc, size }, recipe, place: temp.path('out.txt'), verify }, UNWATCHED);
  },
  folder: async (temp, source) => {
    const destination = { kind: 'folder', place: temp.path(), overwrite: true };
    return (await convertFiles({ files: [file(source)], settings, destination, dryRun: false }, UNWATCHED))[0];
  },
  merge: (temp, source) =>
    mergeFiles(
      { files: [file(source), file(source)], settings, headerOnce: false, place: temp.path('out.txt') },
      UNWATCHED,
    ),
  'conversion in place': (temp) => {
    const request = { ...settings, from: 'utf-8' };
    return convertInPlace(
      { path: temp.path('out.txt'), request, backup: true, trusting: true, dryRun: false },
      UNWATCHED,
    );
  },
};

test.for(Object.keys(WAYS))(
  '%s: a fault leaves the target alone, and right output is verified',
  async (way, { temp }) => {
    const [source, target] = ['a.txt', 'out.txt'].map((name) => temp.write(name, TEXT));
    breakWriter(TextWriter.prototype, 'push');
    const failure = await WAYS[way](temp, source).then(
      ({ cause, problems }) => [cause, problems?.[0]],
      ({ code, message }) => [code, message],
    );
    expect(failure).toEqual([
      'mismatch',
      expect.stringContaining('at offset 2 it reads back with U+00E8 where U+00E9'),
    ]);
    expect([readFileSync(target, 'utf8'), readdirSync(temp.path()).sort()]).toEqual([TEXT, ['a.txt', 'out.txt']]);

    vi.restoreAllMocks();
    expect(await WAYS[way](temp, source)).toMatchObject({ verified: true });
    expect(readFileSync(target, 'utf16le')).toBe(way === 'merge' ? `${TEXT}\n${TEXT}` : TEXT);
  },
);

test('a fault in the tuned path is found, far into the file', async ({ temp }) => {
  breakWriter(SpanConverter.prototype, 'convert');
  const doc = memoryDocument('a.txt', Buffer.from(`${'plain line\n'.repeat(100_000)}é\n`));
  await expect(exportCopy({ doc, recipe, place: temp.path('out.txt') }, UNWATCHED)).rejects.toThrow('offset 2200000 ');
  expect(readdirSync(temp.path())).toEqual([]);
});

test('over 256 MB it is done only when asked for', async ({ temp }) => {
  const limit = 256 * 2 ** 20;
  const verified = async (size, asked) => (await WAYS.export(temp, '', size, asked)).verified ?? false;
  expect([await verified(limit, false), await verified(limit + 1, false), await verified(limit + 1, true)]).toEqual([
    true,
    false,
    true,
  ]);
});

test('cancelling while it verifies writes nothing', async ({ temp }) => {
  const cancelling = new AbortController();
  const progress = ({ verifying }) => verifying && cancelling.abort(new Error('stopped'));
  const doc = memoryDocument('a.txt', Buffer.from(TEXT));
  const context = { ...UNWATCHED, signal: cancelling.signal, progress };
  await expect(exportCopy({ doc, recipe, place: temp.path('out.txt') }, context)).rejects.toThrow('stopped');
  expect(readdirSync(temp.path())).toEqual([]);
});

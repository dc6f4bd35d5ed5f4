// The faults are put into this thread's writer. The comparison runs in the built worker, which does not have them.

import { fstatSync, ftruncateSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, expect, vi } from 'vitest';
import { test } from '../../../build/testing/with-temp';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { writingOf } from '../../../shared/5-recipe/recipe';
import { TextWriter } from '../../../shared/6-pipeline/general/text-writer';
import { SpanConverter } from '../../../shared/6-pipeline/tuned/span-converter';
import { Base64Encoder } from '../../../shared/7-analysis/base64/encoder';
import { recipeOf } from '../../../shared/testing/pipeline';
import { memoryDocument } from '../1-files/open-file';
import { writeOutput } from '../1-files/output';
import { convertInPlace } from '../4-jobs/batch/in-place';
import convertFiles from './convert-files';
import decodeBase64 from './decode-base64';
import encodeBase64 from './encode-base64';
import exportBytes from './export-bytes';
import exportCharacters from './export-characters';
import exportCopy from './export-copy';
import mergeFiles from './merge-files';
import saveReport from './save-report';
import splitCopy from './split-copy';

vi.mock('../1-files/output', { spy: true });

const TEXT = 'Hélène a été à la forêt, où elle a déjeuné.';
const settings = { write: writingOf('utf-16le'), repair: false };
const recipe = recipeOf({ to: 'utf-16le' });
const file = (place) => ({ place, inside: '', name: 'out.txt', from: 'utf-8' });

afterEach(() => {
  vi.restoreAllMocks();
  writeOutput.mockReset();
});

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

const documentOf = (text) => memoryDocument('a.txt', Buffer.from(text));
const style = { url: true, pad: true, wrap: 4 };
const split = (place, to, text = 'ab\ncd\n') => {
  const rule = { by: 'records', count: 1, header: false };
  const params = { doc: documentOf(text), recipe: recipeOf({ to }), rule, place: dirname(place), overwrite: true };
  return splitCopy(params, UNWATCHED);
};

/** Each writes `place`, with at least three bytes. */
const OTHER_EXPORTS = {
  bytes: (place) => exportBytes({ doc: documentOf(TEXT), recipe, range: { start: 3, end: 9 }, place }, UNWATCHED),
  'to Base64': (place) =>
    encodeBase64({ doc: documentOf(TEXT), recipe, range: { start: 3, end: 9 }, style, place }, UNWATCHED),
  'from Base64': (place) => decodeBase64({ doc: documentOf('SMOpbMOobmU='), recipe, place }, UNWATCHED),
  characters: (place) => exportCharacters({ encoding: 'koi8-r', search: '', place }, UNWATCHED),
  report: (place) => saveReport({ text: TEXT, place }, UNWATCHED),
  'split as it is': (place) => split(place, 'utf-8'),
  'split with shifts': (place) => split(place, 'iso-2022-jp', 'ab日本\ncd\n'),
};

const FAULTS = [
  [/at offset [12] .* was meant/, (fd) => writeSync(fd, 'x', 2)],
  [/at offset [12] it reads back with the end/, (fd) => ftruncateSync(fd, 2)],
  [/where the end was meant/, (fd) => writeSync(fd, 'AAAA', fstatSync(fd).size)],
];

test.for(Object.keys(OTHER_EXPORTS))('%s: a wrong, short or long file is not kept', async (way, { temp }) => {
  const place = temp.write('a-001.txt', 'old');
  const right = (await vi.importActual('../1-files/output')).writeOutput;
  for (const [words, spoil] of FAULTS) {
    writeOutput.mockImplementation((output, ...rest) => {
      right(output, ...rest);
      if (output.name === place && fstatSync(output.fd).size > 2) spoil(output.fd);
    });
    const failure = { code: 'mismatch', message: expect.stringMatching(words) };
    await expect(OTHER_EXPORTS[way](place)).rejects.toMatchObject(failure);
    expect([readFileSync(place, 'utf8'), readdirSync(temp.path())]).toEqual(['old', ['a-001.txt']]);
  }
  writeOutput.mockReset();
  await OTHER_EXPORTS[way](place);
  expect(readFileSync(place, 'utf8')).not.toBe('old');
});

test('a fault in the Base64 encoder, or in the conversion before a split, is found', async ({ temp }) => {
  const place = temp.path('a-001.txt');
  for (const [wrong, words] of [
    ['bMOo\nAmUg\n', 'offset 5 it reads back with the byte 02 where the byte 6E was meant'],
    ['bMOo\nb*Ug\n', 'offset 6 it reads back with something else where Base64 was meant'],
  ]) {
    vi.spyOn(Base64Encoder.prototype, 'push').mockReturnValue(Buffer.from(wrong));
    await expect(OTHER_EXPORTS['to Base64'](place)).rejects.toThrow(words);
  }
  breakWriter(TextWriter.prototype, 'push');
  await expect(split(place, 'utf-16le', TEXT)).rejects.toThrow('at offset 2 it reads back with U+00E8');
  expect(readdirSync(temp.path())).toEqual([]);
  vi.restoreAllMocks();
  expect((await split(place, 'utf-16le', TEXT)).file.verified).toBe(true);
});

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

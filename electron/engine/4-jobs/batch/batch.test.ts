import { linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { test } from '../../../../build/testing/with-temp';
import { cancelledError } from '../../../../shared/1-text/errors';
import { UNWATCHED } from '../../../../shared/1-text/task-context';
import { encodeAll } from '../../../../shared/2-codecs/base/whole';
import { getCodec } from '../../../../shared/2-codecs/registry';
import { writingOf } from '../../../../shared/5-recipe/recipe';
import convertFiles from '../../5-tasks/convert-files';
import surveyFiles from '../../5-tasks/survey-files';
import { convertInPlace } from './in-place';
import { listFiles } from './list-files';

const TEXT = 'La commande a été expédiée à côté de la forêt.\n';
const LEGACY = Buffer.from(TEXT, 'latin1');

function inPlace(path: string, { to = 'utf-8', from = undefined, ...job } = {}) {
  return convertInPlace(
    { path, request: { from, write: writingOf(to) }, backup: false, trusting: false, dryRun: false, ...job },
    UNWATCHED,
  );
}

describe('in place', () => {
  test.for(['utf-8', 'utf-16le', 'macintosh', 'ibm850', 'ibm037', 'iso-8859-15'])(
    'a second run to %s changes nothing',
    async (to, { temp }) => {
      for (const from of [undefined, 'windows-1252']) {
        const path = temp.write('a.txt', LEGACY);
        await inPlace(path, { to, from });
        expect((await inPlace(path, { to, from })).status).not.toBe('converted');
        expect(readFileSync(path)).toEqual(Buffer.from(encodeAll(getCodec(to), TEXT)));
      }
    },
  );

  test('a file that is already right is not even rewritten', async ({ temp }) => {
    const path = temp.write('a.txt', 'plain\n');
    const before = statSync(path);
    expect(await inPlace(path, { to: 'windows-1252', backup: true })).toMatchObject({ status: 'unchanged' });
    expect([statSync(path).ino, readdirSync(temp.path())]).toEqual([before.ino, ['a.txt']]);
  });

  test('an earlier backup is kept, and a refused file gets none', async ({ temp }) => {
    const path = temp.write('a.txt', LEGACY);
    temp.write('a.txt.bak', 'earlier');
    expect(await inPlace(path, { to: 'us-ascii', backup: true })).toMatchObject({ status: 'refused' });
    expect(await inPlace(path, { backup: true })).toMatchObject({ backup: `${path}.2.bak` });
    expect([readFileSync(`${path}.bak`, 'utf8'), readFileSync(`${path}.2.bak`)]).toEqual(['earlier', LEGACY]);
  });

  test('a binary is skipped even when an encoding is stated', async ({ temp }) => {
    const path = temp.write('a.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));
    expect(await inPlace(path, { from: 'windows-1252' })).toMatchObject({ status: 'skipped', cause: 'binary' });
  });

  test('other hard links are pointed out', async ({ temp }) => {
    linkSync(temp.write('a.txt', LEGACY), temp.path('b.txt'));
    expect((await inPlace(temp.path('a.txt'))).warnings.join()).toContain('hard links');
  });
});

test('files are named from the nearest folder that holds all that was chosen', ({ temp }) => {
  const files = ['in/a/1.txt', 'in/ab/2.txt'].map((name) => temp.write(name, ''));
  const names = (...paths: string[]) => listFiles(paths).map(({ name }) => name);
  expect(names(files[0])).toEqual(['1.txt']);
  expect(names(...files)).toEqual([join('a', '1.txt'), join('ab', '2.txt')]);
  expect(names(temp.path('in'))).toEqual(names(...files));
});

describe('the window’s calls', () => {
  const settings = { write: writingOf('utf-8'), repair: false };
  const destination = { kind: 'in-place', backup: false } as const;
  const fileIn = (temp, name: string) => ({ place: temp.path('in'), inside: name, name });

  test('reach nothing outside the chosen folders', async ({ temp }) => {
    temp.write('secret.txt', 'x');
    temp.write('in/a.txt', 'x');
    const [surveyed] = await surveyFiles({ files: [fileIn(temp, '../secret.txt')] }, UNWATCHED);
    expect(surveyed).toEqual({ error: expect.stringContaining('outside the chosen folder') });
    const files = [{ ...fileIn(temp, 'a.txt'), name: '../escaped.txt' }];
    const out = { kind: 'folder', place: temp.path('out'), overwrite: true } as const;
    expect(await convertFiles({ files, settings, destination: out, dryRun: false }, UNWATCHED)).toMatchObject([
      { status: 'failed' },
    ]);
    expect(readdirSync(temp.path()).sort()).toEqual(['in', 'secret.txt']);
  });

  test('leave a file that changed after the user chose its encoding', async ({ temp }) => {
    temp.write('in/a.txt', LEGACY);
    const file = { ...fileIn(temp, 'a.txt'), from: 'windows-1252' };
    const [{ stamp }] = await surveyFiles({ files: [file] }, UNWATCHED);
    const path = temp.write('in/a.txt', TEXT);
    const outcomes = await convertFiles(
      { files: [{ ...file, stamp }], settings, destination, dryRun: false },
      UNWATCHED,
    );
    expect([outcomes[0].cause, readFileSync(path, 'utf8')]).toEqual(['source-changed', TEXT]);
  });

  test('report what was converted before a cancellation', async ({ temp }) => {
    const [first, second] = ['a.txt', 'b.txt'].map((name) => temp.write(`in/${name}`, LEGACY));
    const throwIfAborted = () => {
      if (!readFileSync(first).equals(LEGACY)) throw cancelledError();
    };
    const files = [fileIn(temp, 'a.txt'), fileIn(temp, 'b.txt')];
    const outcomes = await convertFiles(
      { files, settings, destination, dryRun: false },
      { ...UNWATCHED, signal: { throwIfAborted } },
    );
    expect([outcomes.map(({ status }) => status), readFileSync(second)]).toEqual([['converted'], LEGACY]);
  });
});

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  constants,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { describeOn } from '../../../build/testing/describe-on';
import { cancelledError } from '../../../shared/1-text/errors';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { convertStream } from '../../../shared/6-pipeline/tuned/convert-source';
import { bytesOf, convertInChunks, recipeOf } from '../../../shared/testing/pipeline';
import { tunedCases, withFlaw } from '../../../shared/testing/tuned-cases';
import { closeDocument, memoryDocument, openDocument } from '../1-files/open-file';
import { sinkOf } from '../1-files/output';
import { EngineWorker } from '../2-threads/engine-worker';
import { convertDocument } from './convert-document';

const folder = mkdtempSync(join(tmpdir(), 'mojiscope-convert-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function written(convert, seekable = true) {
  const path = join(folder, 'out');
  const fd = openSync(path, 'w');
  try {
    return { report: await convert({ fd, name: 'out', seekable }), output: readFileSync(path) };
  } finally {
    closeSync(fd);
  }
}

const converted = (bytes, recipe, options, seekable) =>
  written((output) => convertDocument(memoryDocument('in', bytes), recipe, output, UNWATCHED, options), seekable);

const FRENCH = Buffer.alloc(3_000_000, 'Où est le café?\n', 'latin1');
const FROM_1252 = recipeOf({ from: 'windows-1252' });
const THREADED = { blockSize: 4096, threads: 2 };

describe('convertDocument', () => {
  it('gives the output and report of the general path for any block size and number of threads', async () => {
    const options = fc.record({
      blockSize: fc.integer({ min: 200, max: 1200 }),
      threads: fc.integer({ min: 1, max: 3 }),
    });
    await fc.assert(
      fc.asyncProperty(tunedCases, options, fc.boolean(), async ({ recipe, makeBytes }, tuning, seekable) => {
        const bytes = makeBytes();
        const general = convertInChunks(bytes, recipe);
        const { output, report } = await converted(bytes, recipe, tuning, seekable);
        expect(report).toEqual(withFlaw(general.report, bytes, recipe));
        expect(output.equals(report.refused ? general.output.subarray(0, output.length) : general.output)).toBe(true);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4), endOnFailure: true },
    );
  });

  it('streams through a stretch that has no cut', async () => {
    const bytes = bytesOf(
      'é\n'.repeat(3000),
      'e',
      '\u0301'.repeat(2000),
      Buffer.alloc(30_000, 0xff),
      'é\n'.repeat(2000),
    );
    const recipe = recipeOf({ to: 'utf-16le', onInvalid: 'replace' });
    const { output, report } = await converted(bytes, recipe, { blockSize: 1000, threads: 2 });
    const general = convertInChunks(bytes, recipe);
    expect(report).toEqual(general.report);
    expect(output.equals(general.output)).toBe(true);
  });

  it('writes nothing from a refusal on, and still reports every loss', async () => {
    const bytes = bytesOf('a\n'.repeat(100_000), '→', 'b\n'.repeat(100_000), '→€');
    const { output, report } = await converted(bytes, recipeOf({ to: 'us-ascii' }), THREADED);
    expect(output.toString()).toMatch(/^(a\n)*$/);
    expect(report.unmappable).toMatchObject([
      { codePoint: 0x2192, count: 2, firstOffset: 200_000 },
      { codePoint: 0x20ac, count: 1, firstOffset: 400_006 },
    ]);
  });

  it('goes on from other output at a position, without a BOM', async () => {
    const recipe = recipeOf({ bom: true });
    const { output } = await written(async (file) => {
      const first = await convertDocument(memoryDocument('a', bytesOf('é')), recipe, file, UNWATCHED);
      const rest = { ...file, position: first.bytesWritten };
      await convertDocument(memoryDocument('b', bytesOf('\ufeffü')), recipe, rest, UNWATCHED, { continued: true });
    });
    expect(output.toString()).toBe('\ufefféü');
  });

  it('stops every thread when it is cancelled', async () => {
    let reached = 0;
    const context = {
      ...UNWATCHED,
      progress: ({ done }) => {
        reached = done;
      },
      signal: {
        throwIfAborted() {
          if (reached > 100_000) throw cancelledError();
        },
      },
    };
    const { output } = await written((file) =>
      expect(convertDocument(memoryDocument('in', FRENCH), FROM_1252, file, context, THREADED)).rejects.toThrow(
        'Cancelled',
      ),
    );
    expect(output.length).toBeLessThan(FRENCH.length / 2);
  });

  it('names a source that shrinks under it', async () => {
    const path = join(folder, 'shrinks');
    writeFileSync(path, FRENCH);
    const document = openDocument(path);
    truncateSync(path, 1_000_000);
    await expect(convertDocument(document, FROM_1252, 'discard', UNWATCHED, THREADED)).rejects.toThrow('shrank');
    closeDocument(document);
  });
});

describeOn('Linux', () => {
  async function throughPipe(reader, check) {
    const [path, copy] = ['pipe', 'copy'].map((name) => join(folder, name));
    rmSync(path, { force: true });
    execFileSync('mkfifo', [path]);
    const child = spawn('sh', ['-c', `exec ${reader} <"$0" >"$1"`, path, copy]);
    const blocking = openSync(path, 'w');
    const fd = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
    await check(
      convertDocument(memoryDocument('in', FRENCH), FROM_1252, { fd, name: 'pipe', seekable: false }, UNWATCHED),
    );
    [fd, blocking].forEach((open) => void closeSync(open));
    if (child.exitCode === null) await once(child, 'exit');
    return readFileSync(copy, 'utf8');
  }

  it('waits for a full pipe that does not block', async () => {
    expect((await throughPipe('cat', (converting) => converting)) === FRENCH.toString('latin1')).toBe(true);
  });

  it('names a closed pipe', () =>
    throughPipe('head -c 10', (converting) => expect(converting).rejects.toThrow('closed')));

  it('answers a cancel while the worker is held in a system call', async () => {
    const path = join(folder, 'unread');
    execFileSync('mkfifo', [path]);
    const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const output = { fd: openSync(path, 'w'), name: 'pipe', seekable: false };
    const request = { from: 'windows-1252', write: FROM_1252.write };
    const job = { document: memoryDocument('in', FRENCH), request, destination: { kind: 'stream', output } };
    const cancel = new AbortController();
    const options = { signal: cancel.signal, onProgress: () => setTimeout(() => cancel.abort(), 200) };
    const worker = new EngineWorker({ graceMs: 10 });
    await expect(worker.run('convertFile', job, options)).rejects.toThrow('Cancelled');
    closeSync(reader);
    await worker.terminate();
    closeSync(output.fd);
  });

  it('names a full disk', async () => {
    const output = { fd: openSync('/dev/full', 'w'), name: 'copy.txt', seekable: false };
    await expect(convertStream([FRENCH], FROM_1252, sinkOf(output, UNWATCHED), UNWATCHED)).rejects.toThrow(
      'copy.txt: the disk is full',
    );
    closeSync(output.fd);
  });
});

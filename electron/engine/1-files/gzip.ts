// Loaded only when a file is packed. zlib works on Node's own threads.

import { closeSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { chunksOf } from '../../../shared/1-text/byte-source';
import { UserError } from '../../../shared/1-text/errors';
import { counted } from '../../../shared/1-text/notation';
import type { Watch } from '../../../shared/1-text/task-context';
import { errorCode, ioError } from './io-errors';
import { type Output, writeOutput, writtenTo } from './output';
import { openNameless } from './spool';

type FileOutput = Exclude<Output, 'discard'>;

export const CHUNK_SIZE = 256 * 1024;
const MEGABYTE = 1e6;
/** Real text shrinks to a tenth or a fiftieth. What passes both of these is more likely made to fill a disk. */
const ALWAYS_ALLOWED = 1000 * MEGABYTE;
const MOST_EXPANSION = 200;
const LIMIT_VARIABLE = 'MOJISCOPE_MAX_UNPACKED_MB';

function statedLimit(): number | undefined {
  const stated = process.env[LIMIT_VARIABLE];
  if (!stated) return undefined;
  if (/^\d+$/.test(stated)) return Number(stated) * MEGABYTE;
  throw new UserError('usage', `${LIMIT_VARIABLE} must be a whole number of megabytes.`);
}

function tooLarge(name: string, limit: number | undefined): UserError {
  const size = `${counted((limit ?? ALWAYS_ALLOWED) / MEGABYTE, 'MB', 'MB')}${limit === undefined ? ` and ${MOST_EXPANSION} times its packed size` : ''}`;
  return ioError(name, 'unpack', `it expands beyond the limit of ${size}. Set ${LIMIT_VARIABLE} to allow more`);
}

function explainZlibError(error: unknown, name: string): unknown {
  const code = errorCode(error);
  if (!code?.startsWith('Z_')) return error;
  return ioError(name, 'unpack', `its gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}`);
}

/** The contents of gzip data, with any number of members. */
export async function* gunzipped(
  packed: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  name: string,
): AsyncGenerator<Uint8Array> {
  const limit = statedLimit();
  const gunzip = createGunzip({ chunkSize: CHUNK_SIZE });
  let [fed, contentEnd, unpacked, abandoned] = [0, 0, 0, false];
  let wake = (): void => {};
  gunzip.once('close', () => wake());
  const feed = async (): Promise<void> => {
    for await (const chunk of packed) {
      if (abandoned) return;
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) contentEnd = fed + last + 1;
      fed += chunk.length;
      if (gunzip.destroyed) continue;
      await new Promise<void>((resolve) => {
        wake = resolve;
        gunzip.write(chunk, () => resolve());
      });
    }
    gunzip.end();
  };
  const feeding = feed();
  feeding.catch((error: Error) => gunzip.destroy(error));
  try {
    for await (const chunk of gunzip) {
      unpacked += chunk.length;
      if (unpacked > (limit ?? Math.max(ALWAYS_ALLOWED, MOST_EXPANSION * fed))) throw tooLarge(name, limit);
      yield chunk;
    }
    const used = gunzip.bytesWritten;
    await feeding;
    // zlib stops without a word at what follows padding, such as lines that were appended to a packed log.
    if (contentEnd > used) throw ioError(name, 'unpack', `other bytes follow its gzip data, from offset ${used}`);
  } catch (error) {
    throw explainZlibError(error, name);
  } finally {
    abandoned = true;
  }
}

/** Threads write and verifying reads at any offset, so the plain bytes wait in a nameless file in `folder`. */
export async function writePacked<Result>(
  output: FileOutput,
  folder: string,
  job: { write(output: FileOutput): Promise<Result> | Result; keep?(result: Result): boolean },
  watch: Watch,
): Promise<Result> {
  const plain = { fd: openNameless(folder), name: output.name, seekable: true };
  try {
    const result = await job.write(plain);
    if (job.keep && !job.keep(result)) return result;
    const source = writtenTo(plain);
    const gzip = createGzip({ chunkSize: CHUNK_SIZE });
    await pipeline(chunksOf(source, CHUNK_SIZE), gzip, async (packed: AsyncIterable<Buffer>) => {
      let written = 0;
      for await (const chunk of packed) {
        watch.signal.throwIfAborted();
        watch.progress({ done: gzip.bytesWritten, total: source.size });
        writeOutput(output, chunk, written);
        written += chunk.length;
      }
    });
    return result;
  } finally {
    closeSync(plain.fd);
  }
}

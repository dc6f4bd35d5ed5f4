// A command's input: a file, standard input, or the pipe that a shell makes for <(command).

import { createReadStream, fstatSync, readFileSync, statSync } from 'node:fs';
import { UserError } from '../../shared/1-text/errors';
import type { Watch } from '../../shared/1-text/task-context';
import {
  GZIP_MARK_LENGTH,
  hasGzipMark,
  hasGzipName,
  isPacked,
  startsAsGzip,
  unpack,
  unpackedChunks,
} from '../engine/1-files/contents';
import { explainIoError, ioError } from '../engine/1-files/io-errors';
import { closeDocument, type Document, openDocument } from '../engine/1-files/open-file';
import { readAtLeast, rejoined } from '../engine/1-files/peek';
import { Spool } from '../engine/1-files/spool';
import type { Flow } from '../library/flowing';
import type { Host } from '../library/host';
import { isTerminal } from './terminal';
import { watched } from './watched';

export const STANDARD_STREAM = '-';
const STDIN = 0;
/** A smaller .gz file is unpacked first, which lets its stated encoding be checked against the whole of it. */
const LEAST_PACKED_TO_FLOW = 4 * 1024 * 1024;

export function inputName(path: string): string {
  return path === STANDARD_STREAM ? 'standard input' : path;
}

/** The files that were named, or standard input unless that would mean waiting for someone to type. */
export function orStandardInput(paths: readonly string[]): readonly string[] {
  if (paths.length > 0) return paths;
  if (isTerminal(STDIN)) throw new UserError('usage', 'Name a file, or pipe one in. Add --help for examples.');
  return [STANDARD_STREAM];
}

/** Whether the input can be read only once. A named FIFO does not count: nobody may ever write to it. */
export function isStream(path: string): boolean {
  if (path === STANDARD_STREAM || path === '/dev/stdin') return redirectedFile() === undefined;
  return /^\/(dev|proc\/self)\/fd\/\d+$/.test(path) && (statSync(path, { throwIfNoEntry: false })?.isFIFO() ?? false);
}

/** A path to the file behind `< file`, if the system has one and nothing of it has been read yet. */
function redirectedFile(): string | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const unread = fstatSync(STDIN).isFile() && /^pos:\s*0$/m.test(readFileSync('/proc/self/fdinfo/0', 'latin1'));
    return unread ? '/proc/self/fd/0' : undefined;
  } catch {
    return undefined;
  }
}

export async function* streamChunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    const standard = path === STANDARD_STREAM || path === '/dev/stdin';
    // Node would present a folder as an empty stream.
    if (standard && fstatSync(STDIN).isDirectory()) throw ioError(inputName(path), 'read', 'it is a folder');
    yield* standard ? process.stdin : createReadStream(path);
  } catch (error) {
    throw explainIoError(error, inputName(path), 'read');
  }
}

/** A stream has no name to go by, so it is unpacked if it starts as gzip data does. */
async function* streamContents(path: string): AsyncGenerator<Uint8Array> {
  const rest = streamChunks(path);
  const head = await readAtLeast(rest, GZIP_MARK_LENGTH);
  const chunks = rejoined(head, rest);
  yield* hasGzipMark(head) ? (await import('../engine/1-files/gzip')).gunzipped(chunks, inputName(path)) : chunks;
}

/** Opens an input that is no stream, as it is stored. */
export function openStored(path: string): Document {
  return path === STANDARD_STREAM
    ? { ...openDocument(redirectedFile() ?? path), name: inputName(path) }
    : openDocument(path);
}

async function openInput(path: string, watch: Watch): Promise<Document> {
  if (isStream(path)) return (await new Spool().fill(streamContents(path), watch)).intoDocument(inputName(path));
  const stored = openStored(path);
  const packed = path === STANDARD_STREAM ? startsAsGzip(stored) : isPacked(stored);
  return packed ? unpack(stored, watch) : stored;
}

/** What a function of the library needs to read this input and to show its progress. */
export function hostFor(path: string): Host {
  return { watch: (work) => watched(inputName(path), work), open: (caller) => openInput(path, caller) };
}

/** The input as it comes, if it is a stream or a large .gz file. */
export function flowOf(path: string): Flow | undefined {
  const name = inputName(path);
  if (isStream(path)) return { name, chunks: streamContents(path) };
  if (!hasGzipName(path)) return undefined;
  const stored = openStored(path);
  if (stored.size >= LEAST_PACKED_TO_FLOW && isPacked(stored))
    return { name: name.slice(0, -'.gz'.length), chunks: unpackedChunks(stored), stored };
  closeDocument(stored);
  return undefined;
}

/** Opens an input for random access. A stream is read to its end first, so it gets the same answers as a file. */
export async function withInput<Result>(
  path: string,
  use: (document: Document) => Promise<Result> | Result,
  open: (path: string) => Promise<Document> | Document = () =>
    watched(inputName(path), (watch) => openInput(path, watch)),
): Promise<Result> {
  const document = await open(path);
  try {
    return await use(document);
  } finally {
    closeDocument(document);
  }
}

/** Has all the inputs open at once. */
export function withInputs<Result>(
  paths: readonly string[],
  use: (documents: Document[]) => Promise<Result>,
): Promise<Result> {
  const documents: Document[] = [];
  const openRest = async (): Promise<Result> => {
    if (documents.length === paths.length) return use(documents);
    return withInput(paths[documents.length], (document) => {
      documents.push(document);
      return openRest();
    });
  };
  return openRest();
}

// A command's input: a file, standard input, or the pipe that a shell makes for <(command).

import { closeSync, createReadStream, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { UserError } from '../../shared/1-text/errors';
import type { TaskContext } from '../../shared/1-text/task-context';
import { explainIoError, ioError } from '../engine/1-files/io-errors';
import { closeDocument, type Document, memoryDocument, openDocument } from '../engine/1-files/open-file';
import { writeOutput } from '../engine/1-files/output';
import { removeTemporary, temporaryPath } from '../engine/1-files/temporary-files';
import { MOST_IN_MEMORY } from '../library/spool';
import { isTerminal } from './terminal';
import { watched } from './watched';

export const STANDARD_STREAM = '-';
const STDIN = 0;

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

/** Takes chunks until there are `length` bytes or no more. */
export async function readAtLeast(chunks: AsyncIterator<Uint8Array>, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let total = 0; total < length; ) {
    const { done, value } = await chunks.next();
    if (done) break;
    total += value.length;
    parts.push(value);
  }
  return Buffer.concat(parts);
}

async function spool(
  path: string,
  head: Uint8Array,
  rest: AsyncIterable<Uint8Array>,
  context: TaskContext,
): Promise<void> {
  const name = `a copy of the input in ${tmpdir()}`;
  let fd: number;
  try {
    fd = openSync(path, 'wx', 0o600);
  } catch (error) {
    throw explainIoError(error, name, 'write');
  }
  try {
    let done = 0;
    const append = (bytes: Uint8Array): void => {
      writeOutput({ fd, name, seekable: true }, bytes, done);
      done += bytes.length;
      context.progress({ done, total: 0 });
    };
    append(head);
    for await (const chunk of rest) append(chunk);
  } finally {
    closeSync(fd);
  }
}

async function withDocument<Result>(
  path: string,
  name: string | undefined,
  use: (document: Document) => Promise<Result> | Result,
): Promise<Result> {
  const document = openDocument(path);
  try {
    return await use(name ? { ...document, name } : document);
  } finally {
    closeDocument(document);
  }
}

/** Opens an input for random access. A stream is read to its end first, so it gets the same answers as a file. */
export async function withInput<Result>(
  path: string,
  use: (document: Document) => Promise<Result> | Result,
): Promise<Result> {
  const name = inputName(path);
  if (!isStream(path))
    return path === STANDARD_STREAM
      ? withDocument(redirectedFile() ?? path, name, use)
      : withDocument(path, undefined, use);
  const chunks = streamChunks(path);
  const head = await readAtLeast(chunks, MOST_IN_MEMORY);
  if (head.length < MOST_IN_MEMORY) return use(memoryDocument(name, head));
  const copy = temporaryPath(tmpdir());
  return watched(name, async (context) => {
    context.ownFile(copy);
    try {
      await spool(copy, head, chunks, context);
      return await withDocument(copy, name, use);
    } finally {
      removeTemporary(copy);
    }
  });
}

/** Has all the inputs open at once. */
export function withInputs<Result>(
  paths: readonly string[],
  use: (documents: Document[]) => Promise<Result>,
): Promise<Result> {
  const documents: Document[] = [];
  const openRest = async (): Promise<Result> => {
    // Waiting unwinds the stack, which thousands of files would overflow.
    await undefined;
    if (documents.length === paths.length) return use(documents);
    return withInput(paths[documents.length], (document) => {
      documents.push(document);
      return openRest();
    });
  };
  return openRest();
}

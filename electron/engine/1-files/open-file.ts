import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type ByteSource, memorySource } from '../../../shared/1-text/byte-source';
import { UserError } from '../../../shared/1-text/errors';
import { printable } from '../../../shared/1-text/printable';
import type { ByteEdit } from '../../../shared/5-recipe/recipe';
import { editedSource } from '../../../shared/6-pipeline/general/edited-source';
import { explainIoError, ioError } from './io-errors';
import { fsPath } from './paths';

interface FileDocument {
  name: string;
  size: number;
  path: string;
  /** Read-only. Threads share it, so every read names its position. */
  fd: number;
  identity: Pick<Stats, 'dev' | 'ino' | 'mtimeMs'>;
  /** Of a .gz file. `fd` and `size` are then those of its contents, in a temporary file. */
  packed?: { size: number };
  bytes?: undefined;
}

/** A stream that waits in a temporary file with no name. */
interface SpooledDocument {
  name: string;
  size: number;
  fd: number;
  path?: undefined;
  identity?: undefined;
  packed?: undefined;
  bytes?: undefined;
}

interface MemoryDocument {
  name: string;
  size: number;
  /** In shared memory, so that passing the document to a worker copies nothing. */
  bytes: Uint8Array;
  path?: undefined;
  fd?: undefined;
  packed?: undefined;
  identity?: undefined;
}

/** An open file, or bytes that have none, as plain data that crosses threads. */
export type Document = FileDocument | SpooledDocument | MemoryDocument;

export type SourceChange = 'grew' | 'shrank' | 'modified' | 'replaced' | 'deleted';

const CHANGES: Record<SourceChange, string> = {
  grew: 'grew',
  shrank: 'shrank',
  modified: 'was changed',
  replaced: 'was replaced',
  deleted: 'was deleted',
};

export function memoryDocument(name: string, content: Uint8Array): Document {
  const bytes = new Uint8Array(new SharedArrayBuffer(content.length));
  bytes.set(content);
  return { name, size: bytes.length, bytes };
}

function describeOpenFile(path: string, fd: number): Document {
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw ioError(path, 'read', 'it is a folder');
  if (!stats.isFile()) throw ioError(path, 'read', `it is a ${stats.isFIFO() ? 'pipe' : 'device'}, not a file`);
  const { size, ino, mtimeMs } = stats;
  // It is compared with what the path gives later, and on Windows some versions of Node give a descriptor another.
  const { dev } = statSync(fsPath(path), { throwIfNoEntry: false }) ?? stats;
  // The files in /proc claim to be empty and are not.
  const unannounced = size === 0 ? readFileSync(fd) : undefined;
  if (unannounced?.length) return memoryDocument(basename(path), unannounced);
  return { name: basename(path), size, path, fd, identity: { dev, ino, mtimeMs } };
}

export function openDocument(path: string): Document {
  let fd: number | undefined;
  let document: Document | undefined;
  try {
    // Without O_NONBLOCK, opening a FIFO would wait for a writer.
    fd = openSync(fsPath(path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    document = describeOpenFile(path, fd);
    return document;
  } catch (error) {
    throw explainIoError(error, path, 'read');
  } finally {
    if (fd !== undefined && document?.fd === undefined) closeSync(fd);
  }
}

export function closeDocument(document: Document): void {
  if (document.fd !== undefined) closeSync(document.fd);
}

function changedError(document: Document, change: SourceChange): UserError {
  const name = printable(document.name);
  return new UserError('source-changed', `${name} ${CHANGES[change]} after it was opened. Open it again and retry.`);
}

function fileSource(document: FileDocument | SpooledDocument): ByteSource {
  const readSome = (target: Uint8Array, at: number, length: number, offset: number): number => {
    try {
      return readSync(document.fd, target, at, length, offset);
    } catch (error) {
      throw explainIoError(error, document.path ?? document.name, 'read');
    }
  };
  return {
    size: document.size,
    readInto(target, offset) {
      const wanted = Math.max(0, Math.min(target.length, document.size - offset));
      for (let filled = 0; filled < wanted; ) {
        const count = readSome(target, filled, wanted - filled, offset + filled);
        if (count === 0) throw changedError(document, 'shrank');
        filled += count;
      }
      return wanted;
    },
  };
}

export function sourceOf(document: Document, byteEdits: readonly ByteEdit[] = []): ByteSource {
  const source = document.bytes ? memorySource(document.bytes) : fileSource(document);
  const name = document.packed ? document.name.replace(/\.gz$/i, '') : document.name;
  return editedSource({ ...source, name }, byteEdits);
}

/** What has happened to the file since it was opened, if anything. */
export function changeOf(document: Document): SourceChange | undefined {
  if (document.path === undefined) return undefined;
  let now: Stats;
  try {
    now = statSync(fsPath(document.path));
  } catch {
    return 'deleted';
  }
  const { dev, ino, mtimeMs } = document.identity;
  if (now.ino !== ino || now.dev !== dev) return 'replaced';
  const { size } = document.packed ?? document;
  if (now.size !== size) return now.size > size ? 'grew' : 'shrank';
  return now.mtimeMs === mtimeMs ? undefined : 'modified';
}

export function assertUnchanged(document: Document): void {
  const change = changeOf(document);
  if (change) throw changedError(document, change);
}

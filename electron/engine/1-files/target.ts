import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { UserError } from '../../../shared/1-text/errors';
import { printable } from '../../../shared/1-text/printable';
import { errorCode, explainIoError, ioError } from './io-errors';
import type { Document } from './open-file';
import { fsPath, pathFromBytes } from './paths';

export interface TargetRules {
  /** What the output is made from. None of them may be the target, or change before it is complete. */
  sources: readonly Document[];
  overwrite: boolean;
  /** The target is meant to be the source. */
  inPlace?: boolean;
}

export interface Target {
  /** With links followed, so that a link stays a link and its file gets the output. */
  path: string;
  existing?: Stats;
}

const EXISTS = 'it already exists';

/** Each caller has its own way to allow replacing, and says it. The message is all that crosses a thread. */
export function isTargetExists(error: unknown): error is UserError {
  return error instanceof UserError && error.message.endsWith(`${EXISTS}.`);
}

/**
 * Always by descriptor: on Windows, some versions of Node give a path another `dev`. Its file ids take 64 bits, so
 * neighbours look equal as plain numbers. Undefined if the path cannot be read, and so is no source.
 */
function idOf(file: string | number): BigIntStats | undefined {
  if (typeof file === 'number') return fstatSync(file, { bigint: true });
  let fd: number;
  try {
    fd = openSync(fsPath(file), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  } catch (error) {
    if (['ENOENT', 'EACCES'].includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
  try {
    return idOf(fd);
  } finally {
    closeSync(fd);
  }
}

function isSameFile(source: Document, target: string | number): boolean {
  if (source.path === undefined) return false;
  const [a, b] = [idOf(source.packed ? source.path : source.fd), idOf(target)];
  if (!a || !b) return false;
  // Some network drives give only 0.
  if (a.ino === 0n) return typeof target === 'string' && realPath(source.path) === realPath(target);
  return a.dev === b.dev && a.ino === b.ino;
}

/** `target` is an existing path or an open descriptor. */
export function assertNotSource(target: string | number, name: string, sources: readonly Document[]): void {
  const source = sources.find((document) => isSameFile(document, target));
  if (!source) return;
  const cause = `it is the same file as the source, ${printable(source.name)}, which is never written over`;
  throw new UserError('usage', `Cannot write ${printable(name)}: ${cause}. Choose another name.`);
}

function realPath(path: string): string {
  return pathFromBytes(realpathSync.native(fsPath(path), 'buffer'));
}

/** Also follows a link to a file that does not exist yet. The system has already ruled out a loop. */
function followLinks(path: string): string {
  if (!lstatSync(fsPath(path), { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realPath(dirname(path)), pathFromBytes(readlinkSync(fsPath(path), 'buffer'))));
}

function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(fsPath(path));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

function assertReplaceable(path: string, existing: Stats, rules: TargetRules): void {
  if (existing.isDirectory()) throw ioError(path, 'write', 'it is a folder');
  if (!existing.isFile()) throw ioError(path, 'write', `it is a ${existing.isFIFO() ? 'pipe' : 'device'}, not a file`);
  if (!rules.inPlace) assertNotSource(path, path, rules.sources);
  if (!rules.overwrite) throw ioError(path, 'write', EXISTS);
  try {
    // Renaming over a read-only file succeeds on Unix, against its owner's wish, and fails on Windows.
    accessSync(fsPath(path), constants.W_OK);
  } catch (error) {
    throw errorCode(error) === 'EROFS' ? error : ioError(path, 'write', 'it is read-only');
  }
}

/** Throws if the rules or the file system forbid writing to `path`. It changes nothing, so a dry run can ask too. */
export function checkTarget(path: string, rules: TargetRules): Target {
  try {
    if (path.endsWith('/') || path.endsWith(sep)) throw ioError(path, 'write', 'it names a folder');
    const existing = lstatSync(fsPath(path), { throwIfNoEntry: false }) && statIfPresent(path);
    if (existing) assertReplaceable(path, existing, rules);
    return { path: followLinks(path), existing };
  } catch (error) {
    throw explainIoError(error, path, 'write');
  }
}

import { closeSync, fchmodSync, fchownSync, fsyncSync, openSync, renameSync, type Stats, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { errorCode, explainIoError, ioError } from './io-errors';
import { assertUnchanged, type Document } from './open-file';
import type { Output } from './output';
import { fsPath } from './paths';
import { checkTarget, type TargetRules } from './target';
import { removeTemporary, temporaryPath } from './temporary-files';

/** On Windows a virus scanner or an indexer holds a new file for a moment, and a rename fails with one of these. */
const LOCKED = ['EPERM', 'EBUSY', 'EACCES'];
const RETRY_DELAYS_MS = [10, 20, 40, 80, 150, 300, 400, 500];
/** What a file system without owners, modes or syncing answers. */
const UNSUPPORTED = ['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'];

export type FileOutput = Exclude<Output, 'discard'>;

export interface AtomicWrite<Result> extends TargetRules {
  write(output: FileOutput): Promise<Result> | Result;
  /** Compresses the output with gzip. */
  packs?: boolean;
  /** Whether the output is to be kept; by default it is. */
  keep?(result: Result): boolean;
  /** Runs when the output is complete and the old file is still there. It gets the path with links followed. */
  beforeReplacing?(path: string): void;
  /** In place: hears of what the old file had and the new one may lack. */
  warn?(message: string): void;
}

function whereSupported(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!UNSUPPORTED.includes(errorCode(error) ?? '')) throw error;
  }
}

function createTemporary(temporary: string, path: string, mode: number): number {
  try {
    return openSync(fsPath(temporary), 'wx+', mode);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOENT') throw ioError(path, 'write', 'its folder does not exist');
    if (code === 'EACCES' || code === 'EPERM')
      throw ioError(path, 'write', 'permission to write in its folder is denied');
    throw error;
  }
}

/** A new file is open to nobody whom one of its sources shuts out. */
function modeOfCopy(sources: readonly Document[]): number {
  const modes = sources.map(({ path }) => path && statSync(fsPath(path), { throwIfNoEntry: false })?.mode);
  return modes.reduce<number>((allowed, mode) => (mode ? allowed & (mode | 0o600) : allowed), 0o666);
}

function copyPermissions(fd: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, but a member of its group may keep the group.
  whereSupported(() => fchownSync(fd, -1, gid));
  whereSupported(() => fchownSync(fd, uid, -1));
  whereSupported(() => fchmodSync(fd, mode & 0o7777));
}

async function renameWhenFree(from: string, to: string, recheck: () => void): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    recheck();
    try {
      return renameSync(fsPath(from), fsPath(to));
    } catch (error) {
      if (attempt === RETRY_DELAYS_MS.length || !LOCKED.includes(errorCode(error) ?? '')) throw error;
      await sleep(RETRY_DELAYS_MS[attempt]);
    }
  }
}

/** Whatever happens, `path` ends up as it was or as the complete output: that is written beside it, synced and renamed. */
export async function writeAtomically<Result>(
  path: string,
  job: AtomicWrite<Result>,
  context: TaskContext,
): Promise<Result> {
  const target = checkTarget(path, job);
  const temporary = temporaryPath(dirname(target.path));
  const recheck = (): void => {
    context.signal.throwIfAborted();
    job.sources.forEach(assertUnchanged);
    if (!target.existing) checkTarget(path, job);
  };
  context.ownFile(temporary);
  let renamed = false;
  try {
    // Until it has the old file's permissions, nobody else may read what replaces it.
    const fd = createTemporary(temporary, path, target.existing ? 0o600 : modeOfCopy(job.sources));
    let result: Result;
    try {
      const output = { fd, name: path, seekable: true };
      result = job.packs
        ? await (await import('./gzip')).writePacked(output, dirname(target.path), job, context)
        : await job.write(output);
      recheck();
      if (job.keep && !job.keep(result)) return result;
      if (target.existing && job.inPlace) {
        const warning = (await import('./attributes')).carryAttributes(target.path, { path: temporary, fd });
        if (warning) job.warn?.(warning);
      }
      if (target.existing) copyPermissions(fd, target.existing);
      whereSupported(() => fsyncSync(fd));
    } finally {
      closeSync(fd);
    }
    job.beforeReplacing?.(target.path);
    await renameWhenFree(temporary, target.path, recheck);
    renamed = true;
    return result;
  } catch (error) {
    throw errorCode(error) ? explainIoError(error, path, 'write') : error;
  } finally {
    if (!renamed) removeTemporary(temporary);
  }
}

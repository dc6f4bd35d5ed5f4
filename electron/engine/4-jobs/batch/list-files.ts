import { type Dirent, lstatSync, readdirSync, type Stats, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { byName } from '../../../../shared/8-planning/batch/name-order';
import { explainIoError, ioError } from '../../1-files/io-errors';
import { fsPath, pathFromBytes } from '../../1-files/paths';
import { isTemporaryName } from '../../1-files/temporary-files';
import { isBackupName } from './backup';

export interface ListedFile {
  path: string;
  /** The index of the chosen path that it is, or is in. */
  root: number;
  /** Its path from that folder; absent if the file itself was chosen. */
  inside?: string;
  /** Its path from the nearest folder that holds all that was chosen, which is where it goes in another folder. */
  name: string;
  /** Set on a folder that cannot be listed. */
  error?: Error;
}

/** Whether to pass over a file or a folder, given its absolute path. */
export type IgnoreTest = (path: string, isFolder: boolean) => boolean;

/** Changing a file in one of these would corrupt a repository. */
const VERSION_CONTROL = ['.git', '.hg', '.svn'];

export function isFolder(path: string): boolean {
  try {
    return statSync(fsPath(path)).isDirectory();
  } catch {
    return false;
  }
}

function sortedEntries(folder: string): { name: string; entry: Dirent<Buffer> | Stats }[] {
  return readdirSync(fsPath(folder), { withFileTypes: true, encoding: 'buffer' })
    .map((entry) => {
      const name = pathFromBytes(entry.name);
      // A listing on Windows calls every reparse point a link, also an ordinary file that OneDrive keeps.
      const stats = entry.isSymbolicLink()
        ? lstatSync(fsPath(join(folder, name)), { throwIfNoEntry: false })
        : undefined;
      return { name, entry: stats ?? entry };
    })
    .sort((a, b) => byName(a.name, b.name));
}

/** Ordinary files only: links are not followed, so the walk stays inside the folder and cannot loop. */
function* walk(root: string, inside: string, ignores: IgnoreTest): Generator<{ inside: string; error?: Error }> {
  const folder = join(root, inside);
  try {
    for (const { name, entry } of sortedEntries(folder)) {
      if (VERSION_CONTROL.includes(name) || ignores(resolve(folder, name), entry.isDirectory())) continue;
      if (entry.isDirectory()) yield* walk(root, join(inside, name), ignores);
      else if (entry.isFile() && !isTemporaryName(name) && !isBackupName(name)) yield { inside: join(inside, name) };
    }
  } catch (error) {
    yield { inside, error: explainIoError(error, folder, 'list') };
  }
}

/** Undefined for folders on different drives. */
function commonFolder(folders: readonly string[]): string | undefined {
  let common = folders[0];
  for (const folder of folders) {
    while (!`${folder}${sep}`.startsWith(common.endsWith(sep) ? common : `${common}${sep}`)) {
      if (dirname(common) === common) return undefined;
      common = dirname(common);
    }
  }
  return common;
}

/** Names the files among and below `paths` by their path from the nearest folder that holds them all. */
function namerFor(paths: readonly string[], folders: readonly boolean[]): (path: string) => string {
  const base = commonFolder(paths.map((path, root) => (folders[root] ? resolve(path) : dirname(resolve(path)))));
  return (path) => (base === undefined ? resolve(path).replace(/^\\+|:/g, '') : relative(base, path));
}

/** The chosen files, and those in the chosen folders, in order. `leaveOut` is a folder that receives output. */
export function listFiles(
  paths: readonly string[],
  leaveOut?: string,
  ignoreTestFor?: (folder: string) => IgnoreTest,
): ListedFile[] {
  const output = leaveOut && resolve(leaveOut);
  const folders = paths.map(isFolder);
  const nameOf = namerFor(paths, folders);
  return paths.flatMap((chosen, root): ListedFile[] => {
    if (!folders[root]) return [{ path: chosen, root, name: nameOf(chosen) }];
    const isIgnored = ignoreTestFor?.(chosen);
    const found = [...walk(chosen, '', (path, folder) => path === output || (isIgnored?.(path, folder) ?? false))];
    if (found.length === 0 && !isIgnored)
      found.push({ inside: '', error: ioError(chosen, 'read', 'it is a folder with no files in it') });
    return found.map((file) => ({
      ...file,
      path: join(chosen, file.inside),
      root,
      name: nameOf(join(chosen, file.inside)),
    }));
  });
}

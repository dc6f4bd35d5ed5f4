import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The git directory of `owner/name`, which is looked for at `clones/owner+name`. */
export function cloneOf(clones: string | undefined, repository: string): string {
  const folder = clones && resolve(clones, repository.replace('/', '+'));
  const found = folder && [join(folder, '.git'), folder].find((path) => existsSync(join(path, 'HEAD')));
  if (!found) throw new Error(`there is no clone of ${repository}`);
  return found;
}

export function git(clone: string, args: string[], input?: string): Buffer {
  return execFileSync('git', ['--git-dir', clone, ...args], { input, maxBuffer: 2 ** 30, stdio: 'pipe' });
}

/** The contents of the blobs, by id. One that a partial clone lacks is left out. */
export function readBlobs(clone: string, ids: readonly string[]): Map<string, Buffer> {
  const output = git(clone, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  const blobs = new Map<string, Buffer>();
  for (let at = 0; at < output.length; ) {
    const start = output.indexOf('\n', at) + 1;
    const [id, type, size] = output.toString('latin1', at, start - 1).split(' ');
    at = type === 'missing' ? start : start + Number(size) + 1;
    if (type === 'blob') blobs.set(id, output.subarray(start, at - 1));
  }
  return blobs;
}

/** The id of each ordinary file, by path. */
export function blobsAtHead(clone: string): Map<string, string> {
  const entries = git(clone, ['ls-tree', '-rz', 'HEAD'])
    .toString()
    .matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]*)/g);
  return new Map(Array.from(entries, ([, id, path]) => [path, id]));
}

/** Writes the files of HEAD into `folder`, as they are stored. */
export function checkedOut(clone: string, folder: string): string {
  const tree = join(folder, 'tree');
  const ids = blobsAtHead(clone);
  const blobs = readBlobs(clone, [...ids.values()]);
  for (const [name, id] of ids) {
    const bytes = blobs.get(id);
    if (!bytes || name.split('/').includes('..')) continue;
    mkdirSync(dirname(join(tree, name)), { recursive: true });
    writeFileSync(join(tree, name), bytes);
  }
  return tree;
}

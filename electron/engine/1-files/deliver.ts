import { mkdirSync, statSync } from 'node:fs';
import { dirname, normalize, sep } from 'node:path';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { type FileOutput, writeAtomically } from './atomic-write';
import { explainIoError } from './io-errors';
import { assertUnchanged, type Document } from './open-file';
import type { Output } from './output';
import { fsPath } from './paths';
import { assertNotSource, checkTarget } from './target';

export interface NewFolders {
  /** The source's path from the folder that was chosen. The copies of the folders on it are as private as those. */
  inside?: string;
}

/** Where output goes that leaves its sources as they are. */
export type Copy =
  | { kind: 'file'; path: string; overwrite: boolean; makeFolders?: NewFolders }
  | { kind: 'stream'; output: FileOutput /** It follows other output, so it gets no BOM. */; continued?: boolean };

export interface Delivery<Result> {
  sources: readonly Document[];
  /** Makes every check and the whole output, and writes nothing. */
  dryRun: boolean;
  write(output: Output): Promise<Result>;
}

/** Makes the folder of `file`. It and those above it, `levels` in all, get the modes of the folders above `source`. */
function makeFolderOf(file: string, source: string, levels: number): void {
  const [folder, original] = [dirname(file), dirname(source)];
  if (levels > 0) makeFolderOf(folder, original, levels - 1);
  try {
    const mode = levels > 0 ? (statSync(fsPath(original)).mode & 0o777) | 0o700 : undefined;
    mkdirSync(fsPath(folder), { recursive: true, mode });
  } catch (error) {
    throw explainIoError(error, folder, 'create the folder');
  }
}

/** A file is written atomically, and not at all if the result is refused. A stream gets what came before that. */
export async function deliver<Result extends { refused: boolean }>(
  copy: Copy,
  { sources, dryRun, write }: Delivery<Result>,
  context: TaskContext,
): Promise<Result> {
  if (copy.kind === 'file' && !dryRun) {
    const inside = copy.makeFolders?.inside;
    const levels = inside ? normalize(inside).split(sep).length : 0;
    if (copy.makeFolders) makeFolderOf(copy.path, sources[0]?.path ?? '', levels);
    return writeAtomically<Result>(
      copy.path,
      { sources, overwrite: copy.overwrite, write, keep: ({ refused }) => !refused, packs: /\.gz$/i.test(copy.path) },
      context,
    );
  }
  if (copy.kind === 'file') checkTarget(copy.path, { sources, overwrite: copy.overwrite });
  // `convert a.txt >> a.txt` would write into its own source.
  else assertNotSource(copy.output.fd, copy.output.name, sources);
  const result = await write(copy.kind === 'stream' && !dryRun ? copy.output : 'discard');
  sources.forEach(assertUnchanged);
  return result;
}

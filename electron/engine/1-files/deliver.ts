import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { type FileOutput, writeAtomically } from './atomic-write';
import { explainIoError } from './io-errors';
import { assertUnchanged, type Document } from './open-file';
import type { Output } from './output';
import { fsPath } from './paths';
import { assertNotSource, checkTarget } from './target';

/** Where output goes that leaves its sources as they are. */
export type Copy =
  | { kind: 'file'; path: string; overwrite: boolean; makeFolders?: boolean }
  | { kind: 'stream'; output: FileOutput /** It follows other output, so it gets no BOM. */; continued?: boolean };

export interface Delivery<Result> {
  sources: readonly Document[];
  /** Makes every check and the whole output, and writes nothing. */
  dryRun: boolean;
  write(output: Output): Promise<Result>;
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(fsPath(folder), { recursive: true });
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
    if (copy.makeFolders) makeFolder(dirname(copy.path));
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

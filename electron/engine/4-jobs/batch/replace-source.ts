import type { TaskContext } from '../../../../shared/1-text/task-context';
import { type AtomicWrite, writeAtomically } from '../../1-files/atomic-write';
import type { Document } from '../../1-files/open-file';
import { removeTemporary } from '../../1-files/temporary-files';
import { backUp } from './backup';

export const OTHER_NAMES = 'It has other hard links, which keep the old bytes.';

interface Replacement<Result> extends Pick<AtomicWrite<Result>, 'write' | 'keep'> {
  document: Document;
  /** Closes the document: Windows does not rename over a file that is open, even to ourselves. */
  release(): void;
  backup: boolean;
}

/** Writes over the file that the output is made from. A failure leaves the file as it was, and no backup. */
export async function replaceSource<Result>(
  path: string,
  { document, release, backup, write, keep }: Replacement<Result>,
  context: TaskContext,
): Promise<{ result: Result; backup?: string; warnings: string[] }> {
  const warnings: string[] = [];
  let kept: string | undefined;
  const beforeReplacing = (realPath: string): void => {
    release();
    if (backup) kept = backUp(realPath);
  };
  try {
    const job = {
      sources: [document],
      overwrite: true,
      inPlace: true,
      write,
      keep,
      beforeReplacing,
      warn: (message: string) => warnings.push(message),
      packs: document.packed !== undefined,
    };
    const result = await writeAtomically(path, job, context);
    return { result, backup: kept, warnings };
  } catch (error) {
    if (kept !== undefined) removeTemporary(kept);
    throw error;
  }
}

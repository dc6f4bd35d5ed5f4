import type { TaskContext } from '../../../../shared/1-text/task-context';
import { type Cell, csvFile } from '../../../../shared/3-syntax/csv';
import { writeAtomically } from '../../1-files/atomic-write';
import type { Document } from '../../1-files/open-file';
import { writeOutput } from '../../1-files/output';

/** Writes a heading and rows as CSV. Returns the number of rows. */
export async function saveRows(
  path: string,
  rows: Cell[][],
  sources: Document[],
  context: TaskContext,
): Promise<number> {
  const bytes = Buffer.from(csvFile(rows));
  await writeAtomically(path, { sources, overwrite: true, write: (output) => writeOutput(output, bytes, 0) }, context);
  return rows.length - 1;
}

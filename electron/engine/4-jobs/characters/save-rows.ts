import type { TaskContext } from '../../../../shared/1-text/task-context';
import { type Cell, csvFile } from '../../../../shared/3-syntax/csv';
import type { Document } from '../../1-files/open-file';
import { saveVerified } from '../../3-convert/verify-bytes';

/** Writes a heading and rows as CSV. Returns the number of rows. */
export async function saveRows(
  path: string,
  rows: Cell[][],
  sources: Document[],
  context: TaskContext,
): Promise<number> {
  await saveVerified(path, Buffer.from(csvFile(rows)), sources, context);
  return rows.length - 1;
}

import { UserError } from '../../../shared/1-text/errors';
import { counted } from '../../../shared/1-text/notation';
import { type FoundFile, MAX_LISTED_FILES } from '../../../shared/9-protocol/batch';
import type { TaskParams } from '../2-threads/task';
import { listFiles } from '../4-jobs/batch/list-files';

export default function findFiles({ places }: TaskParams<'findFiles'>): FoundFile[] {
  const files = listFiles(places);
  if (files.length > MAX_LISTED_FILES) {
    const limit = counted(MAX_LISTED_FILES, 'file');
    throw new UserError('usage', `The table holds at most ${limit}. Choose a smaller folder, or use the command line.`);
  }
  return files.map(({ root, inside = '', name, error }) => ({ root, inside, name, error: error?.message }));
}

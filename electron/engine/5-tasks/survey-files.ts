import { toFailure } from '../../../shared/1-text/errors';
import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Surveyed } from '../../../shared/9-protocol/batch';
import type { TaskParams } from '../2-threads/task';
import { inspectFile } from '../4-jobs/batch/inspect-file';
import { stampOf, withBatchFile, workOnSlice } from '../4-jobs/batch/window-files';

export default function surveyFiles({ files }: TaskParams<'surveyFiles'>, context: TaskContext): Promise<Surveyed[]> {
  return workOnSlice<Surveyed>(
    files,
    context,
    (file) =>
      withBatchFile(
        file,
        async (document) => {
          const { survey } = await inspectFile(document, { from: file.from, listLimit: 0, byParts: true }, context);
          return { survey, stamp: stampOf(document) };
        },
        context,
      ),
    (error) => ({ error: toFailure(error).message }),
  );
}

import type { TaskContext } from '../../../shared/1-text/task-context';
import { shouldVerify } from '../../../shared/6-pipeline/verify/policy';
import type { MergeOutcome } from '../../../shared/8-planning/batch/outcome';
import { contentsOf } from '../1-files/contents';
import { closeDocument } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { openBatchFile } from '../4-jobs/batch/window-files';
import { type MergeJob, mergeDocuments } from '../4-jobs/merge/merge-documents';

export default async function mergeFiles(
  { files, settings, headerOnce, sideBySide, place }: TaskParams<'mergeFiles'>,
  context: TaskContext,
): Promise<MergeOutcome> {
  const inputs: MergeJob['inputs'] = [];
  try {
    for (const file of files)
      inputs.push({
        document: await contentsOf(openBatchFile(file), context),
        from: file.from,
        skipBinary: file.inside !== '',
      });
    const destination = place === undefined ? undefined : ({ kind: 'file', path: place, overwrite: true } as const);
    const size = inputs.reduce((sum, { document }) => sum + document.size, 0);
    const request = { ...settings, verify: shouldVerify(size, settings.verify) };
    return await mergeDocuments(
      { inputs, request, headerOnce, sideBySide, destination, dryRun: !destination },
      context,
    );
  } finally {
    for (const { document } of inputs) closeDocument(document);
  }
}

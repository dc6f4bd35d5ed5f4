import type { TaskContext } from '../../../shared/1-text/task-context';
import { shouldVerify } from '../../../shared/6-pipeline/verify/policy';
import type { FileOutcome } from '../../../shared/8-planning/batch/outcome';
import type { BatchFile } from '../../../shared/9-protocol/batch';
import { closeDocument } from '../1-files/open-file';
import { pathInside } from '../1-files/path-inside';
import type { TaskParams } from '../2-threads/task';
import { convertFile } from '../4-jobs/batch/convert-file';
import { convertInPlace } from '../4-jobs/batch/in-place';
import { outcomeOfError } from '../4-jobs/batch/outcome-of-error';
import { openBatchFile, withBatchFile, workOnSlice } from '../4-jobs/batch/window-files';

export default function convertFiles(
  { files, settings, destination, dryRun }: TaskParams<'convertFiles'>,
  context: TaskContext,
): Promise<FileOutcome[]> {
  const convert = async (file: BatchFile): Promise<FileOutcome> => {
    const request = { ...settings, from: file.from };
    // An encoding chosen for this very file, as it is now, is to be believed.
    const trusting = file.from !== undefined;
    if (destination.kind === 'in-place') {
      // Opening it checks that it is still the file that was listed.
      closeDocument(openBatchFile(file));
      const path = pathInside(file.place, file.inside);
      return convertInPlace({ path, request, backup: destination.backup, trusting, dryRun }, context);
    }
    const copy = {
      kind: 'file',
      path: pathInside(destination.place, file.name),
      overwrite: destination.overwrite,
      makeFolders: { inside: file.inside },
    } as const;
    return withBatchFile(
      file,
      (document) =>
        convertFile(
          {
            document,
            request: { ...request, verify: shouldVerify(document.size, settings.verify) },
            destination: copy,
            dryRun,
            skipBinary: !trusting,
            skipCloseCall: true,
          },
          context,
        ),
      context,
    );
  };
  return workOnSlice(files, context, convert, outcomeOfError);
}

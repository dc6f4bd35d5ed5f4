import { UserError } from '../../../shared/1-text/errors';
import { once } from '../../../shared/1-text/once';
import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import type { Replaced } from '../../../shared/9-protocol/export';
import { assertUnchanged, closeDocument, openDocument } from '../1-files/open-file';
import { checkTarget } from '../1-files/target';
import type { TaskParams } from '../2-threads/task';
import { convertAndVerify } from '../3-convert/verify-output';
import { OTHER_NAMES, replaceSource } from '../4-jobs/batch/replace-source';

export default async function replaceOriginal(
  { original, recipe }: TaskParams<'replaceOriginal'>,
  context: TaskContext,
): Promise<Replaced> {
  const { path } = original;
  if (path === undefined) throw new UserError('usage', 'This text has no file to replace. Export a copy.');
  // Only the thread that opened a file may close it, and it must be closed before it is replaced.
  const document = original.packed ? original : openDocument(path);
  const release = once(() => {
    if (document !== original) closeDocument(document);
    return true;
  });
  try {
    assertUnchanged(original);
    const { existing } = checkTarget(path, { sources: [document], overwrite: true, inPlace: true });
    const { result, backup, warnings } = await replaceSource<ConversionReport>(
      path,
      {
        document,
        release,
        backup: true,
        write: (output) => convertAndVerify(document, recipe, output, context),
        keep: ({ refused }) => !refused,
      },
      context,
    );
    if ((existing?.nlink ?? 1) > 1) warnings.push(OTHER_NAMES);
    return { report: result, backup, warnings };
  } finally {
    release();
  }
}

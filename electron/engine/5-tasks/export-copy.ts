import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { shouldVerify } from '../../../shared/6-pipeline/verify/policy';
import { deliver } from '../1-files/deliver';
import { assertUnchanged } from '../1-files/open-file';
import type { Output } from '../1-files/output';
import type { TaskParams } from '../2-threads/task';
import { convertDocument } from '../3-convert/convert-document';
import { convertAndVerify } from '../3-convert/verify-output';

export default function exportCopy(
  { doc, recipe, place, verify }: TaskParams<'exportCopy'>,
  context: TaskContext,
): Promise<ConversionReport> {
  assertUnchanged(doc);
  const convert = shouldVerify(doc.size, verify) ? convertAndVerify : convertDocument;
  const write = (output: Output): Promise<ConversionReport> => convert(doc, recipe, output, context);
  return deliver({ kind: 'file', path: place, overwrite: true }, { sources: [doc], dryRun: false, write }, context);
}

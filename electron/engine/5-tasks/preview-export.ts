import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ConversionReport } from '../../../shared/6-pipeline/general/report';
import { assertUnchanged } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { convertDocument } from '../3-convert/convert-document';

export default function previewExport(
  { doc, recipe }: TaskParams<'previewExport'>,
  context: TaskContext,
): Promise<ConversionReport> {
  assertUnchanged(doc);
  return convertDocument(doc, recipe, 'discard', context);
}

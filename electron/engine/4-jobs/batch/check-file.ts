import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Detection } from '../../../../shared/7-analysis/detect/detection';
import { type Document, sourceOf } from '../../1-files/open-file';
import { mismatch, scanLabel } from './expectation';
import { type Inspection, type InspectOptions, inspectFile } from './inspect-file';

export interface Check extends Pick<InspectOptions, 'lists'> {
  /** The label of the encoding that the file should be in. */
  expect?: string;
}

/** Inspects a file. `mismatch` says why it is not in the expected encoding. */
export async function checkFile(
  { document, options }: { document: Document; options: InspectOptions },
  { expect, lists }: Check,
  context: TaskContext,
): Promise<Inspection & { mismatch?: string }> {
  if (expect === undefined) return inspectFile(document, { ...options, lists }, context);
  const source = sourceOf(document);
  const from = (detection: Detection): string | undefined => scanLabel(source, detection, expect);
  const inspection = await inspectFile(document, { ...options, from, lists }, context);
  return { ...inspection, mismatch: mismatch(source, inspection, expect) };
}

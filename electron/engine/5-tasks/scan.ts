import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ScanSummary } from '../../../shared/7-analysis/findings/finding';
import { scanDocument } from '../3-scan/scan-document';
import type { ScanParams } from '../3-scan/scanner';

export default async function scan(
  { doc, recipe, scanMemory }: ScanParams,
  context: TaskContext,
): Promise<ScanSummary> {
  return (await scanDocument(doc, recipe, context, { listLimit: 0, scanMemory })).summary;
}

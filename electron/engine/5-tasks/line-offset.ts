import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { offsetOfLine } from '../3-scan/lines';
import { Scanner, type ScanParams } from '../3-scan/scanner';

export default function lineOffset(
  params: TaskParams<'lineOffset'> & ScanParams,
  context: TaskContext,
): number | undefined {
  const scanner = new Scanner(params, context);
  return offsetOfLine(scanner, params.line, (done) => context.progress({ done, total: scanner.source.size }));
}

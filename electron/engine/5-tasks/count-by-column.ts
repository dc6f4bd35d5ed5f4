import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ColumnDamage } from '../../../shared/7-analysis/findings/structure-survey';
import type { TaskParams } from '../2-threads/task';
import { Scanner, type ScanParams } from '../3-scan/scanner';
import { damagedRanges, sumByColumn } from '../3-scan/survey-structure';

const REPORT_INTERVAL_MS = 500;

export default function countByColumn(
  params: TaskParams<'countByColumn'> & ScanParams,
  context: TaskContext,
): ColumnDamage[] {
  const scanner = new Scanner(params, context);
  let reported = performance.now();
  return sumByColumn(scanner, damagedRanges(scanner), (sums) => {
    context.signal.throwIfAborted();
    if (performance.now() - reported < REPORT_INTERVAL_MS) return;
    context.progress([...sums]);
    reported = performance.now();
  });
}

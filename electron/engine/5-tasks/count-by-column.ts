import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ColumnDamage } from '../../../shared/7-analysis/findings/structure-survey';
import type { TaskParams } from '../2-threads/task';
import { columnSums } from '../3-scan/column-sums';
import { Scanner, type ScanParams } from '../3-scan/scanner';
import { damageReader } from '../4-jobs/table/damage-reader';

const REPORT_INTERVAL_MS = 500;

/** Goes through the file in order, and scans for itself where the scan has not been. */
export default function countByColumn(
  params: TaskParams<'countByColumn'> & ScanParams,
  context: TaskContext,
): ColumnDamage[] {
  const scanner = new Scanner({ ...params, mostLocated: Number.POSITIVE_INFINITY }, context);
  const { blocks } = scanner.index;
  const damageIn = damageReader(scanner);
  const sums = columnSums(scanner);
  let reported = performance.now();
  for (let block = 0; block < blocks; block++) {
    context.signal.throwIfAborted();
    sums.add(damageIn(block));
    if (performance.now() - reported < REPORT_INTERVAL_MS) continue;
    context.progress({ columns: sums.list(), share: (block + 1) / blocks });
    reported = performance.now();
  }
  return sums.list();
}

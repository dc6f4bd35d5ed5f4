import type { Step } from '../../../shared/5-recipe/recipe';
import { setCell } from '../../../shared/7-analysis/table/set-cell';
import type { TaskParams } from '../2-threads/task';
import type { ScanParams } from '../3-scan/scanner';
import { readerOf } from '../4-jobs/table/reader-of';

export default function editCell(params: TaskParams<'editCell'> & ScanParams): Step[] | undefined {
  return setCell(readerOf(params).reader, params);
}

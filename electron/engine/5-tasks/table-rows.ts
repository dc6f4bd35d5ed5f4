import type { GridPiece } from '../../../shared/7-analysis/table/grid';
import { readPiece } from '../../../shared/7-analysis/table/read-piece';
import type { TaskParams } from '../2-threads/task';
import type { ScanParams } from '../3-scan/scanner';
import { readerOf } from '../4-jobs/table/reader-of';

export default function tableRows(params: TaskParams<'tableRows'> & ScanParams): GridPiece {
  const { reader, index } = readerOf(params);
  return readPiece(reader, params, index.readPlan());
}

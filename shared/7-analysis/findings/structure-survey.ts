import type { CellPlace } from '../../3-syntax/cell-place';
import type { ScanSummary } from './finding';

export interface ColumnDamage extends Omit<CellPlace, 'row'> {
  counts: ScanSummary['counts'];
}

export interface StructureSurvey {
  /** The first place where the file is not what its format says. */
  malformed?: { offset: number; message: string };
  /** Of a table: the columns that hold damage or a warning. */
  columns?: ColumnDamage[];
  /** Their counts are those of parts spread over the file. */
  columnsSampled?: boolean;
}

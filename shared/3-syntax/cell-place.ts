import { quoted } from '../1-text/printable';

/** Where in a table something stands. Both count from 1, and the rows take in titles and the header. */
export interface CellPlace {
  row: number;
  column: number;
  columnName?: string;
}

export function describeColumn({ column, columnName }: Omit<CellPlace, 'row'>): string {
  return `column ${column}${columnName ? ` ${quoted(columnName)}` : ''}`;
}

/** `row 2, column 3 “town”` */
export function describeCell(place: CellPlace): string {
  return `row ${place.row}, ${describeColumn(place)}`;
}

export function cellTitle(place: CellPlace): string {
  return `R${describeCell(place).slice(1)}`;
}

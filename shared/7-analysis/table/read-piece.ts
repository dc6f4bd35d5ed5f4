import type { InspectionPlan } from '../findings/plan';
import type { GridPiece, GridQuery } from './grid';
import { gridRows } from './grid-rows';
import { FIRST_STRETCH, ROW_REACH, type TableReader } from './table-reader';

/** Once it has a row, a piece takes no more stretches than fill this. */
const LONGEST_PIECE = 512 * 1024;

/** A piece without rows, at the place where a query starts. */
export function emptyPiece(reader: TableReader, { offset, side }: GridQuery): GridPiece {
  const at = Math.min(offset, reader.source.size);
  const start = (side === 'from' ? reader.rowAround(at)?.start : undefined) ?? at;
  return { start, end: start, rows: [] };
}

/** Reads a bounded amount, however large the file is. */
export function readPiece(reader: TableReader, query: GridQuery, plan?: InspectionPlan): GridPiece {
  const { size } = reader.source;
  const backward = query.side === 'before';
  let { start, end, rows } = emptyPiece(reader, query);
  while (rows.length < query.count && (backward ? start > 0 : end < size)) {
    const read = end - start;
    if (read >= (rows.length > 0 ? LONGEST_PIECE : ROW_REACH)) return { start, end, rows, stalled: rows.length === 0 };
    const likely = rows.length > 0 ? Math.ceil((read / rows.length) * (query.count - rows.length)) : 3 * read;
    const length = Math.max(FIRST_STRETCH, Math.min(likely, rows.length > 0 ? LONGEST_PIECE : ROW_REACH));
    if (backward) {
      const from = Math.max(0, start - length);
      rows = gridRows(reader, { start: from, end: start }, plan).concat(rows);
      start = from;
    } else {
      const to = Math.min(size, end + length);
      rows = rows.concat(gridRows(reader, { start: end, end: to }, plan));
      end = to;
    }
  }
  return { start, end, rows };
}

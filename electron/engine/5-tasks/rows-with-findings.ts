import type { TaskContext } from '../../../shared/1-text/task-context';
import { CELL_FINDING_TYPES } from '../../../shared/7-analysis/findings/marks';
import type { GridPiece, GridRow } from '../../../shared/7-analysis/table/grid';
import { gridRows } from '../../../shared/7-analysis/table/grid-rows';
import { emptyPiece } from '../../../shared/7-analysis/table/read-piece';
import { FIRST_STRETCH, TableReader } from '../../../shared/7-analysis/table/table-reader';
import type { TaskParams } from '../2-threads/task';
import { sightingsInBlock } from '../3-scan/find-findings';
import { Scanner, type ScanParams } from '../3-scan/scanner';

/** Rows that lie far apart are handed over as they are found. */
const PATIENCE_MS = 400;

/** The scan's counts say which blocks to read, and only the rows around their findings are lexed. */
export default function rowsWithFindings(
  params: TaskParams<'rowsWithFindings'> & ScanParams,
  context: TaskContext,
): GridPiece {
  const scanner = new Scanner(params, context);
  const { source, recipe, index, plan } = scanner;
  const reader = new TableReader(source, recipe, index.checkpoints);
  const backward = params.side === 'before';
  const began = performance.now();
  let { start, end, rows } = emptyPiece(reader, params);
  // The last row before an offset may have its findings after it.
  const last = backward && start > 0 ? (reader.readAt(start - 1)?.end ?? start) : start;
  const damagedIn = (from: number, to: number): GridRow[] =>
    gridRows(reader, { start: from, end: to }, plan).filter(({ hasFindings }) => hasFindings);

  for (let block = index.blockAt(last); block >= 0 && block < index.blocks; block += backward ? -1 : 1) {
    const offsets = sightingsInBlock(scanner, block, CELL_FINDING_TYPES, 'lf').map(({ offset }) => offset);
    let passed = backward ? last : end;
    for (const offset of backward ? offsets.reverse() : offsets) {
      if (backward ? offset >= passed : offset < passed) continue;
      context.signal.throwIfAborted();
      const rowStart = reader.rowStart(offset) ?? offset;
      if (backward && rowStart < start) {
        const from = Math.max(0, rowStart - FIRST_STRETCH);
        rows = damagedIn(from, rowStart + 1).concat(rows);
        start = from;
      } else if (!backward && rowStart >= end) {
        end = Math.min(source.size, rowStart + FIRST_STRETCH);
        rows = rows.concat(damagedIn(rowStart, end));
      }
      passed = backward ? start : Math.max(end, reader.readAt(offset)?.end ?? end);
      if (rows.length >= params.count) return { start, end, rows };
    }
    if (rows.length > 0 && performance.now() - began > PATIENCE_MS) return { start, end, rows };
  }
  return backward ? { start: 0, end, rows } : { start, end: source.size, rows };
}

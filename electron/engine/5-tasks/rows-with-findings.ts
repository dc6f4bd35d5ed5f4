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
  /** Findings beyond this offset are in rows that have been seen. A row can reach across the edge of the piece. */
  const edge = (): number => {
    if (!backward) return end;
    return start === 0 ? 0 : (reader.rowAround(start - 1)?.end ?? start);
  };
  let passed = edge();
  const damagedIn = (from: number, to: number): GridRow[] =>
    gridRows(reader, { start: from, end: to }, plan).filter(({ hasFindings }) => hasFindings);

  for (let block = index.blockAt(passed); block >= 0 && block < index.blocks; block += backward ? -1 : 1) {
    context.signal.throwIfAborted();
    context.progress(index.rangeOf(block).start);
    const offsets = sightingsInBlock(scanner, block, CELL_FINDING_TYPES, 'lf').map(({ offset }) => offset);
    for (const offset of backward ? offsets.reverse() : offsets) {
      if (backward ? offset >= passed : offset < passed) continue;
      context.signal.throwIfAborted();
      const row = reader.rowAround(offset) ?? { start: offset, end: offset };
      if (backward && row.start < start) {
        const from = Math.max(0, row.start - FIRST_STRETCH);
        rows = damagedIn(from, Math.min(start, row.start + FIRST_STRETCH)).concat(rows);
        start = from;
      } else if (!backward && row.start >= end) {
        end = Math.min(source.size, row.start + FIRST_STRETCH);
        rows = rows.concat(damagedIn(row.start, end));
      }
      passed = backward ? edge() : Math.max(end, row.end);
      if (rows.length >= params.count) return { start, end, rows };
    }
    if (rows.length > 0 && performance.now() - began > PATIENCE_MS) return { start, end, rows };
  }
  return backward ? { start: 0, end, rows } : { start, end: source.size, rows };
}

import { useLayoutEffect, useRef, useState } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { addressOfRow, cellBytes, columnAt, type GridRow, type RowAddress } from '../../shared/7-analysis/table/grid';
import type { Viewport } from '../panes/viewport';
import { editedSize } from '../state/recipes';
import { select } from '../state/selection';
import { getTab, type Tab } from '../state/tabs';
import type { RowWindow } from './row-window';
import type { Columns } from './use-columns';

/** The header's place among the rows that are read. */
export const HEADER: number = Number.NEGATIVE_INFINITY;

export interface GridPlace {
  /** An index of the rows that are read, or `HEADER`. */
  row: number;
  column: number;
}

export interface CellCursor {
  /** Absent while the table is scrolled far from it, and on its way to an edge, so that no key edits the cell it left. */
  place?: GridPlace;
  /** Selects a cell's bytes, and scrolls to it. A place beyond an edge is taken for that edge. */
  moveTo(place: GridPlace): void;
  moveToEdge(edge: 'start' | 'end'): Promise<void>;
  /** Scrolls to where it is. */
  reveal(): void;
}

/** The cell that was chosen in the table. Bytes alone cannot name a cell that was typed, or one that a row lacks. */
interface Chosen {
  row?: RowAddress;
  column: number;
  selection?: ByteRange;
}

/** The cell that holds the tab's selection. */
export function useCellCursor(
  tab: Tab,
  viewport: Viewport,
  rowWindow: RowWindow,
  columns: Columns,
  header: GridRow | undefined,
): CellCursor {
  const { id, selection } = tab;
  const [chosen, setChosen] = useState<Chosen>();
  const [isLeaving, setLeaving] = useState(false);
  const moves = useRef(0);
  const own = chosen?.selection === selection ? chosen : undefined;
  const isInHeader = own ? !own.row : header && selection.start >= header.start && selection.start < header.end;
  const address = own?.row ?? { offset: selection.start, later: 0 };
  const row = isInHeader ? HEADER : rowWindow.find(address);
  const cells = row === undefined || row === HEADER ? header : rowWindow.store.getState().rows[row];
  const column = Math.min(columns.count - 1, own?.column ?? (cells ? columnAt(cells, selection.start) : 0));

  const followed = useRef<ByteRange>(undefined);
  useLayoutEffect(() => {
    if (row === undefined || followed.current === selection) return;
    followed.current = selection;
    columns.scrollTo(column);
  });

  const moveTo = (wanted: GridPlace): void => {
    moves.current++;
    setLeaving(false);
    const { rows, top, atStart } = rowWindow.store.getState();
    const isHeader = wanted.row === HEADER || rows.length === 0 || (wanted.row < 0 && atStart);
    const row = isHeader ? HEADER : Math.max(0, Math.min(rows.length - 1, wanted.row));
    const column = Math.max(0, Math.min(columns.count - 1, wanted.column));
    const cells = row === HEADER ? header : rows[row];
    const address = row === HEADER ? undefined : addressOfRow(rows, row);
    if (address) void rowWindow.show(address, 'nearest');
    const bytes = cells && cellBytes(cells, column);
    if (bytes) select(id, bytes);
    // The header is always in sight, and choosing it must not lose the place in the file.
    if (bytes && (address || (atStart && top === 0)))
      viewport.move({ offset: bytes.start, align: 'center', from: 'text' });
    setChosen({ row: address, column, selection: getTab(id)?.selection });
    columns.scrollTo(column);
  };
  // The rows at an edge may have more columns than are known when the key is pressed.
  const latestMove = useRef(moveTo);
  latestMove.current = moveTo;

  return {
    place: row === undefined || isLeaving ? undefined : { row, column },
    moveTo,
    async moveToEdge(edge) {
      const move = ++moves.current;
      setLeaving(true);
      await rowWindow.show({ offset: edge === 'start' ? 0 : editedSize(tab), later: 0 }, 'nearest');
      const index = edge === 'start' ? 0 : Number.POSITIVE_INFINITY;
      if (move === moves.current) latestMove.current({ row: index, column: index });
    },
    reveal() {
      if (isLeaving) return;
      if (!isInHeader) void rowWindow.show(address, 'center');
      if (row !== undefined) columns.scrollTo(column);
    },
  };
}

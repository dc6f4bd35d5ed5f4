import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { counted } from '../../shared/1-text/notation';
import { textKey } from '../../shared/5-recipe/recipe';
import {
  addressOfRow,
  cellBytes,
  cellValue,
  type GridRow,
  LONGEST_VALUE,
  UNCOUNTED_ROW,
} from '../../shared/7-analysis/table/grid';
import { shell } from '../client/bridge';
import { copySelection } from '../panes/copy';
import { getTab, type Tab } from '../state/tabs';
import { reportError, toast } from '../ui/toast';
import { editCell, type ShownCell } from './edit-cell';
import type { RowWindow } from './row-window';
import { type GridPlace, HEADER } from './use-cell-cursor';

export interface OpenCell extends ShownCell {
  isHeader: boolean;
  /** What the field starts with. */
  text: string;
}

/** Acts on the cell at the cursor. */
export interface CellEditing {
  open?: OpenCell;
  /** With `afresh`, the field is empty, and has the focus in time for the key that is being pressed. */
  start(afresh?: boolean): void;
  /** Without a value, the cell stays as it was. */
  finish(value?: string): void;
  clear(): void;
  copy(): Promise<void>;
  cut(): Promise<void>;
  paste(): Promise<void>;
}

const keyOf = ({ row, column }: Omit<ShownCell, 'before'>): string => `${row.offset} ${row.later} ${column}`;

export function useCellEditing(
  tab: Tab,
  rowWindow: RowWindow,
  header: GridRow | undefined,
  place: GridPlace | undefined,
): CellEditing {
  const [open, setOpen] = useState<OpenCell>();
  /** Keys can come back to a cell before its row is read again. `text` is the text key once the edit is made. */
  const written = useRef<{ key: string; value: string; text?: string }>(undefined);

  const cursorRow = (): GridRow | undefined =>
    place && (place.row === HEADER ? header : rowWindow.store.getState().rows[place.row]);
  const shownCell = (): ShownCell | undefined => {
    const { rows, outdated } = rowWindow.store.getState();
    const cells = cursorRow();
    if (!place || !cells) return undefined;
    const { column } = place;
    const row = place.row === HEADER ? { offset: cells.start, later: 0 } : addressOfRow(rows, place.row);
    const cell = { row, column, bytes: cellBytes(cells, column) };
    const last = written.current;
    const isAhead = last?.key === keyOf(cell) && (!last.text || (outdated && last.text === textKey(tab.recipe)));
    return { ...cell, before: isAhead ? last.value : cellValue(cells, column) };
  };
  const editableCell = (): ShownCell | undefined => {
    const cell = shownCell();
    if (cell && cursorRow()?.number === undefined) toast(UNCOUNTED_ROW);
    else if (!cell || cell.before.length < LONGEST_VALUE) return cell;
    else toast(`A cell of ${counted(LONGEST_VALUE, 'character')} or more can be edited only with Table turned off.`);
    return undefined;
  };
  const write = (cell: ShownCell | undefined, value: string): void => {
    if (!cell) return;
    const { row, column, before, bytes } = cell;
    const last: typeof written.current = { key: keyOf(cell), value };
    written.current = last;
    editCell(tab.id, { row, column, before, bytes }, value).then(
      () => Object.assign(last, { text: textKey((getTab(tab.id) ?? tab).recipe) }),
      (error: unknown) => {
        written.current = undefined;
        reportError(error);
      },
    );
  };
  const copy = async ({ before, bytes }: ShownCell): Promise<void> => {
    // Only a selection's copy reads a long text, and says what became of invalid bytes.
    if (before.length >= LONGEST_VALUE || /\p{Cs}/u.test(before))
      await copySelection({ ...tab, selection: bytes }, 'text');
    else await shell('writeClipboard', { text: before });
  };

  return {
    open,
    start(afresh) {
      const cell = open ? undefined : editableCell();
      const isHeader = place?.row === HEADER;
      if (cell) flushSync(() => setOpen({ ...cell, isHeader, text: afresh ? '' : cell.before }));
    },
    finish(value) {
      if (value !== undefined) write(open, value);
      setOpen(undefined);
    },
    clear: () => write(editableCell(), ''),
    copy() {
      const cell = shownCell();
      const { start, end } = tab.selection;
      const isOneCell = cell && (start === end || (start >= cell.bytes.start && end <= cell.bytes.end));
      return isOneCell ? copy(cell) : copySelection(tab, 'text');
    },
    async cut() {
      const cell = editableCell();
      if (cell) await copy(cell);
      write(cell, '');
    },
    async paste() {
      const cell = editableCell();
      const text = await shell('readClipboard');
      // A spreadsheet copies a cell with a line end after it. A clipboard without text must not empty the cell.
      if (text !== '') write(cell, text.replace(/\r?\n$/, ''));
    },
  };
}

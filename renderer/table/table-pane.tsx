import './table.css';
import {
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { describeColumn } from '../../shared/3-syntax/cell-place';
import type { TableFormat } from '../../shared/3-syntax/format';
import { cellValue, type GridRow } from '../../shared/7-analysis/table/grid';
import { useCall } from '../client/use-call';
import { overrideCommands } from '../commands/registry';
import { focusedPane } from '../panes/focused-pane';
import type { Viewport } from '../panes/viewport';
import { hoverOverMark, leavePlace } from '../review/hover';
import { onTab, type Tab } from '../state/tabs';
import { formatCount } from '../ui/format';
import { useSize } from '../ui/use-size';
import { BodyRow, CURSOR_ID } from './body-row';
import { CellEditor, type Stride } from './cell-editor';
import { ColumnMenu } from './column-menu';
import { onGridKey } from './grid-keys';
import { HeaderRow } from './header-row';
import { Counting, TableNote } from './table-note';
import { type GridPlace, HEADER, useCellCursor } from './use-cell-cursor';
import { type OpenCell, useCellEditing } from './use-cell-editing';
import { CHARACTER_WIDTH, useColumns } from './use-columns';
import { useDamage } from './use-damage';
import { scanStage, useRows } from './use-rows';
import { useWheel } from './use-wheel';

/** As in table.css. */
const ROW_HEIGHT = 24;
const HEADER_HEIGHT = 30;
/** Columns are fitted to this many rows. */
const FITTED_ROWS = 20;
const NARROWEST_EDITOR = 80;
const USUAL_EDITOR = 280;

function placeOf({ target }: MouseEvent): GridPlace | undefined {
  const cell = (target as Element).closest<HTMLElement>('.sheet-cell');
  const row = cell?.parentElement?.dataset.row;
  if (!cell || (target as Element).matches('.sheet-edge')) return undefined;
  return { row: row === 'header' ? HEADER : Number(row), column: Number(cell.dataset.column) };
}

/** The header comes first in the grid, also where titles stand before it in the file. */
function gridIndexOf({ number }: GridRow, { header, firstRow }: TableFormat): number | undefined {
  return number && (header && number > firstRow ? number : number + 1);
}

/** A delimited file as rows and columns, in the text pane's place. Only the cells in sight are drawn. */
export function TablePane({ tab, table, viewport }: { tab: Tab; table: TableFormat; viewport: Viewport }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const grid = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const height = Math.max(1, Math.floor((size.height - HEADER_HEIGHT) / ROW_HEIGHT));
  const state = useRows(tab, viewport, height);
  const { rows, top, rowWindow } = state;
  const shown = rows.slice(top, top + height + 1);

  const count = Math.min(1000, table.firstRow + FITTED_ROWS);
  const head = useCall('tableRows', { ...onTab(tab), offset: 0, side: 'after', count }, { again: scanStage(tab) });
  const header = head.latest?.rows.find(({ isHeader }) => isHeader);
  const inset = Math.ceil(18 + CHARACTER_WIDTH * formatCount(Math.max(100, rows.at(-1)?.number ?? 0)).length);
  const columns = useColumns(scroller, { inset, width: size.width }, head.latest?.rows, rows);
  const damage = useDamage(tab);
  const cursor = useCellCursor(tab, viewport, rowWindow, columns, header);
  const { place } = cursor;
  const editing = useCellEditing(tab, rowWindow, header, place);
  const [menuAt, setMenuAt] = useState<{ x: number; y: number }>();

  useLayoutEffect(() => {
    if (document.activeElement?.matches('body, .tab-title')) grid.current?.focus({ preventScroll: true });
  }, []);
  // A message or a count below the table takes rows away, and must not take the cursor's.
  const lastHeight = useRef(height);
  useLayoutEffect(() => {
    const line = (place?.row ?? HEADER) - top;
    if (line >= height && line < lastHeight.current) void rowWindow.scrollBy(line - height + 1);
    lastHeight.current = height;
  });
  const edit = (): void => {
    cursor.reveal();
    editing.start();
  };
  useEffect(() => {
    const { copy, cut, paste } = editing;
    const commands = { 'copy.selection': copy, 'edit.cut': cut, 'edit.paste': paste, 'repair.type': edit };
    return overrideCommands(commands, () => focusedPane() === 'text');
  });

  const columnOf = (index: number): { column: number; columnName: string } => ({
    column: index + 1,
    columnName: cellValue(header, index).trim().slice(0, 40),
  });
  const openMenu = (index: number | undefined = place?.column): void => {
    const cell = grid.current?.querySelector(`.sheet-header [data-column="${index}"]`) ?? grid.current;
    const box = cell?.getBoundingClientRect();
    if (box) setMenuAt({ x: box.left, y: box.top + HEADER_HEIGHT });
  };
  const onMouseDown = (event: MouseEvent): void => {
    const pressed = placeOf(event);
    // The first press of a double click may have scrolled another cell under the pointer.
    if (pressed && event.detail < 2) cursor.moveTo(pressed);
  };
  const onClick = (event: MouseEvent): void => {
    const clicked = placeOf(event);
    if (clicked?.row === HEADER) openMenu(clicked.column);
    else if (clicked && event.detail === 2) editing.start();
  };
  const onContextMenu = (event: MouseEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (placeOf(event)) setMenuAt({ x: event.clientX, y: event.clientY });
    else openMenu();
  };
  const onMouseMove = (event: MouseEvent): void => {
    const offset = (event.target as Element).closest<HTMLElement>('[data-offset]')?.dataset.offset;
    hoverOverMark(offset === undefined ? undefined : Number(offset), event);
  };
  const onWheel = useWheel(rowWindow, viewport, ROW_HEIGHT);
  const onFinish = (value: string | undefined, stride?: Stride): void => {
    editing.finish(value);
    if (!stride) return;
    grid.current?.focus({ preventScroll: true });
    const down = place?.row === HEADER ? 0 : stride.down;
    if (place) cursor.moveTo({ row: place.row + down, column: place.column + stride.across });
  };

  /** The field starts at its cell, and grows upwards in the lower half. */
  const editorStyle = ({ isHeader, row, column }: OpenCell): CSSProperties => {
    const { left, width } = columns.at(column);
    const room = (scroller.current?.scrollLeft ?? 0) + size.width - left;
    const line = Math.max(0, Math.min(height - 1, (rowWindow.find(row) ?? top) - top));
    const y = isHeader ? 2 : HEADER_HEIGHT + line * ROW_HEIGHT;
    const vertical = y < size.height / 2 ? { top: y } : { bottom: size.height - y - ROW_HEIGHT };
    return { ...vertical, left, width: Math.min(Math.max(room, NARROWEST_EDITOR), Math.max(width, USUAL_EDITOR)) };
  };

  const { open } = editing;
  const last = state.atEnd && tab.tableRows === 'all' ? rows.at(-1) : undefined;
  const { selection, highlights } = tab;
  const isRowDrawn = place && (place.row === HEADER || shown.includes(rows[place.row]));
  const isCursorDrawn = isRowDrawn && columns.drawn.some(({ index }) => index === place.column);
  const sheet = (
    <div ref={scroller} className="sheet" style={{ '--inset': `${inset}px` } as CSSProperties}>
      {/* biome-ignore lint/a11y/useSemanticElements: a table element cannot leave out the columns that are out of sight */}
      <div
        ref={grid}
        role="grid"
        className="sheet-grid"
        style={{ width: columns.width }}
        tabIndex={0}
        aria-label="Table"
        aria-description="Arrow keys move, Enter edits a cell, Alt+Down opens the column’s menu."
        aria-rowcount={(last && gridIndexOf(last, table)) ?? -1}
        aria-colcount={columns.count + 1}
        aria-activedescendant={isCursorDrawn ? CURSOR_ID : undefined}
        aria-busy={state.outdated}
        onKeyDown={(event) => onGridKey(event, { cursor, editing, columns, top, height, openMenu })}
        onMouseLeave={leavePlace}
        {...{ onMouseDown, onClick, onContextMenu, onMouseMove, onWheel }}
      >
        <HeaderRow {...{ header, columns, damage }} cursor={place?.row === HEADER ? place.column : undefined} />
        {shown.map((row, index) => (
          <BodyRow
            key={row.start === rows[top + index - 1]?.start ? `typed ${index}` : row.start}
            {...{ row, highlights }}
            index={top + index}
            place={gridIndexOf(row, table)}
            columns={columns.drawn}
            cursor={place?.row === top + index ? place.column : undefined}
            selection={selection.end >= row.start && selection.start <= row.end ? selection : undefined}
          />
        ))}
      </div>
      {open && (
        <CellEditor
          label={`Cell in ${describeColumn(columnOf(open.column))}`}
          text={open.text}
          style={editorStyle(open)}
          onFinish={onFinish}
        />
      )}
      <TableNote {...state} onlyFindings={tab.tableRows === 'with findings'} isFull={shown.length > height} />
      {menuAt && place && (
        <ColumnMenu
          {...menuAt}
          tab={tab}
          column={{ ...columnOf(place.column), counts: damage.columns.get(place.column)?.counts ?? {} }}
          isPartial={damage.isPartial}
          near={rowWindow.offset}
          edit={
            place.row !== HEADER
              ? { label: 'Edit the Cell', run: edit }
              : header && { label: 'Edit the Name', run: edit }
          }
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </div>
  );
  return (
    <>
      {sheet}
      <Counting label="Counting rows" share={state.counted}>
        Those here can be edited when that is done.
      </Counting>
      <Counting label="Counting findings" share={damage.counted}>
        The header has the counts so far.
      </Counting>
    </>
  );
}

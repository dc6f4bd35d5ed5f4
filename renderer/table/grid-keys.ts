import type { KeyboardEvent } from 'react';
import { isMac } from '../client/bridge';
import { type CellCursor, type GridPlace, HEADER } from './use-cell-cursor';
import type { CellEditing } from './use-cell-editing';
import type { Columns } from './use-columns';

const RESIZE_STEP = 40;

interface Grid {
  cursor: CellCursor;
  editing: CellEditing;
  columns: Columns;
  /** The first row in sight, and how many are. */
  top: number;
  height: number;
  openMenu(): void;
}

function placeAfter(key: string, { row, column }: GridPlace, { top, height }: Grid): GridPlace | undefined {
  // The header stands above whichever row is the first in sight.
  const from = row === HEADER ? top - 1 : row;
  const places: Record<string, GridPlace> = {
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: from + 1, column },
    PageUp: { row: row === HEADER ? row : Math.max(0, row - height), column },
    PageDown: { row: from + height, column },
    Home: { row, column: 0 },
    End: { row, column: Number.POSITIVE_INFINITY },
  };
  return places[key];
}

/** A character, or the start of one that a dead key or an input method composes. */
function types({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // Windows reports AltGr as Ctrl with Alt, and on macOS Option types.
  const isShortcut = metaKey || (isMac ? ctrlKey : ctrlKey !== altKey);
  return !isShortcut && (Array.from(key).length === 1 || key === 'Dead' || key === 'Process');
}

function actionOf(event: KeyboardEvent, grid: Grid): (() => unknown) | undefined {
  const { cursor, editing, columns } = grid;
  const { key, altKey } = event;
  const { place } = cursor;
  if ((isMac ? event.metaKey : event.ctrlKey) && (key === 'Home' || key === 'End')) {
    return () => cursor.moveToEdge(key === 'Home' ? 'start' : 'end');
  }
  if (!place) return /^(Arrow|Page|Home|End|Enter)/.test(key) ? cursor.reveal : undefined;
  if ((altKey && key === 'ArrowDown') || (place.row === HEADER && key === 'Enter')) return grid.openMenu;
  if (altKey && (key === 'ArrowLeft' || key === 'ArrowRight')) {
    const change = key === 'ArrowLeft' ? -RESIZE_STEP : RESIZE_STEP;
    return () => columns.resize(place.column, columns.at(place.column).width + change);
  }
  const next = placeAfter(key, place, grid);
  if (next) return () => cursor.moveTo(next);
  const edit = { Enter: editing.start, Delete: editing.clear, Backspace: editing.clear }[key];
  return (
    edit &&
    ((): void => {
      cursor.reveal();
      edit();
    })
  );
}

export function onGridKey(event: KeyboardEvent, grid: Grid): void {
  const action = actionOf(event, grid);
  if (action) {
    event.preventDefault();
    action();
  } else if (types(event)) {
    grid.cursor.reveal();
    grid.editing.start(true);
  }
}

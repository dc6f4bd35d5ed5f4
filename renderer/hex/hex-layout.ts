import type { Move } from '../panes/viewport';

export const BYTES_SHOWN_KEY = 'layout.bytesShown';
export const CHARACTERS_KEY = 'hex.characters';

export const CELL_WIDTH = 22;
/** Between groups of eight bytes. */
const GAP_WIDTH = 8;
/** Of a cell in the column of characters, and of the gap before that column. */
const CHARACTER_WIDTH = 9;
const DIGIT_WIDTH = 7.3;
const PADDING = 14 + 12 + 8;
const COLUMN_CHOICES = [32, 24, 16, 8, 4];

export interface HexLayout {
  columns: number;
  /** Whole rows in sight. */
  rows: number;
  size: number;
}

export function offsetDigits(size: number): number {
  return Math.max(4, size.toString(16).length);
}

export function paneWidth(columns: number, size: number, withCharacters: boolean): number {
  const characters = withCharacters ? (columns + 1) * CHARACTER_WIDTH : 0;
  const gaps = Math.ceil(columns / 8) - 1;
  return Math.ceil(PADDING + offsetDigits(size) * DIGIT_WIDTH + columns * CELL_WIDTH + gaps * GAP_WIDTH + characters);
}

export function columnsThatFit(width: number, size: number, withCharacters: boolean): number {
  return COLUMN_CHOICES.find((columns) => paneWidth(columns, size, withCharacters) <= width) ?? 4;
}

/** The start of the top row, given a byte in it. The last row holds the place after the last byte. */
export function topRowStart(offset: number, { columns, rows, size }: HexLayout): number {
  return Math.max(0, Math.min(Math.floor(offset / columns), Math.floor(size / columns) + 1 - rows)) * columns;
}

/** A byte of the top row after a move. */
export function topAfter({ offset, align }: Move, top: number, layout: HexLayout): number {
  const { columns, rows } = layout;
  const start = topRowStart(top, layout);
  if (align === 'top') return offset;
  if (offset >= start && offset < start + rows * columns) return top;
  if (align === 'center') return offset - Math.floor((rows - 1) / 3) * columns;
  return offset < start ? offset : offset - (rows - 1) * columns;
}

/** Where a key takes the cursor, or undefined if it is no key for that. */
export function cursorAfter(key: string, toEdge: boolean, cursor: number, layout: HexLayout): number | undefined {
  const { columns, rows, size } = layout;
  const rowStart = cursor - (cursor % columns);
  const targets: Record<string, number> = {
    ArrowLeft: cursor - 1,
    ArrowRight: cursor + 1,
    ArrowUp: cursor < columns ? cursor : cursor - columns,
    ArrowDown: cursor + columns,
    PageUp: cursor - rows * columns,
    PageDown: cursor + rows * columns,
    Home: toEdge ? 0 : rowStart,
    End: toEdge ? size : rowStart + columns - 1,
  };
  return key in targets ? Math.max(0, Math.min(size, targets[key])) : undefined;
}

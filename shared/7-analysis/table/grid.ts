// A table's rows as the window shows them. A row has a few arrays, since a thousand cells as objects travel slowly.
import type { ByteRange } from '../../1-text/byte-source';
import { MAX_TYPED_OVER } from '../../4-steps/frame/limits';

export const MAX_COLUMNS = 16_384;
/** A value is given up to this many units. One that reaches it may go on. */
export const LONGEST_VALUE: number = MAX_TYPED_OVER;

export const UNCOUNTED_ROW =
  'The rows before this one are not counted yet, so where its cells start is not sure. Edit it once it has a number.';

export interface GridRow extends ByteRange {
  /** From 1. Absent until the rows before it are counted. */
  number?: number;
  isHeader: boolean;
  hasFindings: boolean;
  /** The bytes of each cell, with its quotes. */
  starts: Float64Array;
  ends: Float64Array;
  /** The cells' values, one after the other, and where each of them ends in that text. */
  text: string;
  valueEnds: Uint32Array;
  /** For each unit of `text`: 0, or its place in `MARKS` counted from 1. */
  marks: Uint8Array;
  /** For each unit of `text`: how far its bytes are from the row's start. Empty in a row without marks. */
  distances: Uint32Array;
}

/** The rows that start in a range. */
export interface GridPiece extends ByteRange {
  rows: GridRow[];
  /** No row starts within reach, so reading on may take as long as the file. */
  stalled?: boolean;
}

export interface GridQuery {
  offset: number;
  /** The rows that start at or after the offset, or before it. `from` starts with the row that holds it. */
  side: 'after' | 'before' | 'from';
  /** It may give more, and fewer if they take long to find. */
  count: number;
}

/** Rows that were typed at one place share an offset, so `later` says how many of them come first. */
export interface RowAddress {
  offset: number;
  later: number;
}

/** The first row that holds an offset or comes after it; -1 if there is none. */
export function indexOfRow(rows: readonly ByteRange[], { offset, later }: RowAddress): number {
  const first = rows.findIndex(({ start, end }) => end > offset || start >= offset);
  return first < 0 ? -1 : Math.min(rows.length - 1, first + later);
}

export function addressOfRow(rows: readonly ByteRange[], index: number): RowAddress {
  const offset = rows[index].start;
  return { offset, later: index - indexOfRow(rows, { offset, later: 0 }) };
}

/** Where a cell's value stands in its row's text. A cell that the row lacks is empty. */
export function valueRange({ valueEnds }: GridRow, column: number): [number, number] {
  return column < valueEnds.length ? [valueEnds[column - 1] ?? 0, valueEnds[column]] : [0, 0];
}

export function cellValue(row: GridRow | undefined, column: number): string {
  return row?.text.slice(...valueRange(row, column)) ?? '';
}

/** A cell that the row lacks stands at the end of its last one. */
export function cellBytes({ starts, ends }: GridRow, column: number): ByteRange {
  const last = ends[ends.length - 1];
  return { start: starts[column] ?? last, end: ends[column] ?? last };
}

/** A separator belongs to the cell before it, and what was removed after a separator to the next. */
export function columnAt({ starts, ends }: GridRow, offset: number): number {
  const before = starts.findLastIndex((start) => start <= offset);
  return before < 0 || offset > ends[before] ? Math.min(before + 1, starts.length - 1) : before;
}

import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { cellValue, type GridRow } from '../../shared/7-analysis/table/grid';

export const CHARACTER_WIDTH = 7.6;
const PADDING = 20;
/** A header also holds a count and the sign of its menu. */
const HEADER_ROOM = 56;
/** Later rows tend to be a little longer. */
const SLACK = 2 * CHARACTER_WIDTH;
const NARROWEST = 48;
const USUAL = 120;
const WIDEST_FITTED = 300;
/** Columns come and go in groups of this many, so that most of a scroll draws nothing anew. */
const GROUP = 3;

export interface Column {
  /** From 0. */
  index: number;
  left: number;
  width: number;
}

export interface Columns {
  count: number;
  width: number;
  /** Those in sight, and a few on either side. */
  drawn: Column[];
  at(index: number): Column;
  resize(index: number, width: number): void;
  scrollTo(index: number): void;
}

/** East Asian characters and emoji are about twice as wide. */
export function widthOfText(text: string): number {
  return CHARACTER_WIDTH * (text.length + (text.match(/[\u2e80-\ud7af\uff01-\uff60]/g)?.length ?? 0));
}

function mostCells(rows: readonly GridRow[]): number {
  return rows.reduce((most, { starts }) => Math.max(most, starts.length), 1);
}

function fittedWidths(rows: readonly GridRow[]): number[] {
  return Array.from({ length: mostCells(rows) }, (_, column) => {
    const widths = rows.map(
      (row) => widthOfText(cellValue(row, column).slice(0, 64)) + (row.isHeader ? HEADER_ROOM : SLACK),
    );
    return Math.ceil(Math.min(WIDEST_FITTED, PADDING + Math.max(HEADER_ROOM + PADDING, ...widths)));
  });
}

/** Columns are fitted to the table's first rows, once. `inset` is the width of the row numbers, which stay in place. */
export function useColumns(
  scroller: RefObject<HTMLElement | null>,
  { inset, width }: { inset: number; width: number },
  firstRows: readonly GridRow[] | undefined,
  rows: readonly GridRow[],
): Columns {
  const [widths, setWidths] = useState<readonly (number | undefined)[]>();
  if (!widths && firstRows) setWidths(fittedWidths(firstRows.slice(0, 100)));
  const count = useMemo(() => Math.max(mostCells(firstRows ?? []), mostCells(rows)), [firstRows, rows]);
  const all = useMemo(() => {
    let right = inset;
    return Array.from({ length: count }, (_, index): Column => {
      const column = { index, left: right, width: widths?.[index] ?? USUAL };
      right += column.width;
      return column;
    });
  }, [count, widths, inset]);

  const [from, setFrom] = useState(0);
  const [to, setTo] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current;
    const follow = (): void => {
      const groupAt = (x: number): number => Math.floor(all.findLastIndex(({ left }) => left <= x) / GROUP);
      const left = element?.scrollLeft ?? 0;
      setFrom(Math.max(0, groupAt(left + inset) - 1) * GROUP);
      setTo((groupAt(left + width) + 2) * GROUP);
    };
    follow();
    element?.addEventListener('scroll', follow, { passive: true });
    return () => element?.removeEventListener('scroll', follow);
  }, [scroller, all, inset, width]);

  const at = (index: number): Column => all[Math.min(index, count - 1)];
  return {
    count,
    width: at(count).left + at(count).width,
    drawn: useMemo(() => all.slice(from, to), [all, from, to]),
    at,
    resize: (index, wanted) =>
      setWidths((old = []) => Object.assign([...old], { [index]: Math.max(NARROWEST, wanted) })),
    scrollTo(index) {
      const element = scroller.current;
      const column = at(index);
      if (!element) return;
      element.scrollLeft = Math.min(
        column.left - inset,
        Math.max(element.scrollLeft, column.left + column.width - width),
      );
    },
  };
}

import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { textKey } from '../../shared/5-recipe/recipe';
import { engine } from '../client/bridge';
import { useCall } from '../client/use-call';
import type { Viewport } from '../panes/viewport';
import { editedSize } from '../state/recipes';
import { getTab, onTab, type Tab, updateTab } from '../state/tabs';
import { type ReadRows, type RowsState, RowWindow } from './row-window';

/** Rows are counted up to a multiple of this offset, so that scrolling seldom starts the job anew. */
const COUNTED_STEP = 16 * 1024 * 1024;

export interface Rows extends RowsState {
  rowWindow: RowWindow;
  /** While some of the rows have no number: the share of those before them that is counted. */
  counted?: number;
  /** The share of the file at which the search for rows with findings stands. */
  searched?: number;
}

/** Some marks come from the scan, so rows are read again when it begins and when it ends. */
export function scanStage({ scan }: Tab): string {
  return scan ? (scan.complete ? 'complete' : 'begun') : 'not begun';
}

function readerOf(id: string, onlyFindings: boolean, onProgress: (offset?: number) => void): ReadRows {
  return async (query, signal) => {
    const tab = getTab(id);
    if (!tab) return undefined;
    const params = { ...onTab(tab), ...query, count: Math.min(query.count, 1000) };
    try {
      if (!onlyFindings) return await engine('tableRows', params);
      return await engine('rowsWithFindings', params, { signal, onProgress }).finally(onProgress);
    } catch (error) {
      if (!signal.aborted && getTab(id)?.document === tab.document) updateTab(id, { failure: toFailure(error) });
      return undefined;
    }
  };
}

/** The rows of a tab's table, which take the text's place in the viewport. `height` is how many fit. */
export function useRows(tab: Tab, viewport: Viewport, height: number): Rows {
  const { id, recipe, document } = tab;
  const [rowWindow] = useState(() => {
    const { page, text } = viewport.store.getState();
    return new RowWindow(page ? text.start : (tab.top ?? 0));
  });
  const state = useStore(rowWindow.store);
  const { rows, top, atStart, atEnd } = state;
  const size = editedSize(tab);
  const text = useMemo(() => textKey(recipe), [recipe]);
  const stage = scanStage(tab);
  const onlyFindings = tab.tableRows === 'with findings';
  const [searchedTo, setSearchedTo] = useState<number>();

  useLayoutEffect(() => rowWindow.setHeight(height), [rowWindow, height]);
  useLayoutEffect(() => {
    rowWindow.setReader(readerOf(id, onlyFindings, setSearchedTo), size);
    return () => rowWindow.setReader(undefined, size);
  }, [rowWindow, id, onlyFindings, size, document, text, stage]);

  useEffect(() => {
    const stop = viewport.onMove(({ offset, align, from }) => {
      if (from !== 'text') void rowWindow.show({ offset, later: 0 }, align);
    });
    return () => {
      stop();
      // The text pane goes on from here.
      viewport.move({ offset: rowWindow.offset, align: 'top' });
    };
  }, [rowWindow, viewport]);

  useLayoutEffect(() => {
    const end = atEnd && top + height >= rows.length ? size : rows[Math.min(rows.length, top + height) - 1]?.end;
    if (end !== undefined) viewport.setVisible('text', { start: rowWindow.offset, end });
  }, [rowWindow, viewport, rows, top, height, atStart, atEnd, size]);

  const uncounted = rows.findLast(({ number }) => number === undefined);
  const offset = uncounted && Math.min(size, Math.ceil(uncounted.start / COUNTED_STEP) * COUNTED_STEP);
  const { value: isCounted, progress = 0 } = useCall('countRows', offset ? { ...onTab(tab), offset } : undefined);
  useEffect(() => {
    if (isCounted) rowWindow.refresh();
  }, [rowWindow, isCounted]);

  const counted = uncounted && (isCounted ? 1 : progress);
  return { ...state, rowWindow, counted, searched: searchedTo && searchedTo / size };
}

import { useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { textKey } from '../../shared/5-recipe/recipe';
import { engine } from '../client/bridge';
import type { Viewport } from '../panes/viewport';
import { editedSize } from '../state/recipes';
import { getTab, onTab, type Tab, updateTab } from '../state/tabs';
import { type ReadRows, type RowsState, RowWindow } from './row-window';

/** Rows are counted in the background after the scan, and nothing announces how far that has come. */
const RECOUNT_MS = 2000;

/** Some marks come from the scan, so rows are read again when it begins and when it ends. */
export function scanStage({ scan }: Tab): string {
  return scan ? (scan.complete ? 'complete' : 'begun') : 'not begun';
}

function readerOf(id: string, onlyFindings: boolean): ReadRows {
  return async (query, signal) => {
    const tab = getTab(id);
    if (!tab) return undefined;
    const params = { ...onTab(tab), ...query, count: Math.min(query.count, 1000) };
    try {
      return await (onlyFindings ? engine('rowsWithFindings', params, { signal }) : engine('tableRows', params));
    } catch (error) {
      if (!signal.aborted && getTab(id)?.document === tab.document) updateTab(id, { failure: toFailure(error) });
      return undefined;
    }
  };
}

/** The rows of a tab's table, which take the text's place in the viewport. `height` is how many fit. */
export function useRows(tab: Tab, viewport: Viewport, height: number): RowsState & { rowWindow: RowWindow } {
  const { id, recipe, document, scanState } = tab;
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

  useLayoutEffect(() => rowWindow.setHeight(height), [rowWindow, height]);
  useLayoutEffect(() => {
    rowWindow.setReader(readerOf(id, onlyFindings), size);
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

  const isUncounted = scanState === 'done' && rows.some(({ number }) => number === undefined);
  useEffect(() => {
    const timer = isUncounted ? setInterval(() => rowWindow.refresh(), RECOUNT_MS) : undefined;
    return () => clearInterval(timer);
  }, [rowWindow, isUncounted]);

  return { ...state, rowWindow };
}

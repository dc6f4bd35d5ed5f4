import { use, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { useCall } from '../client/use-call';
import { ViewportContext } from '../panes/use-viewport';
import { onTab, type Tab } from '../state/tabs';
import { type CursorFacts, cursorFacts } from './cursor-facts';

/** When the panes have scrolled far from the cursor, it reads a small window of its own. */
const WINDOW = 256;
/** After a jump the panes ask first, and their window will do. */
const JUMP_DELAY = 150;

/** While the bytes at a new place are on their way, it gives what it gave before. */
export function useCursor(tab: Tab): CursorFacts | undefined {
  const offset = tab.selection.start;
  const start = Math.max(0, Math.floor(offset / WINDOW) - 1) * WINDOW;
  const shown = useStore(use(ViewportContext).store, ({ page }) => page?.view);
  const isFar = shown !== undefined && (offset < shown.start || (offset >= shown.end && shown.end < shown.size));
  const params = isFar ? { ...onTab(tab), start, length: 3 * WINDOW } : undefined;
  // Line numbers come with the scan.
  const own = useCall('view', params, { again: tab.scanState, delay: JUMP_DELAY }).value;
  const view = isFar ? own : shown;
  const seen = useMemo(() => view && cursorFacts(view, tab.selection), [view, tab.selection]);
  const lookBack = view && seen?.column === undefined ? { ...onTab(tab), offset: view.start } : undefined;
  const before = useCall('charactersBefore', lookBack, { delay: JUMP_DELAY }).value;
  const facts = useMemo(
    () => (view && before !== undefined ? cursorFacts(view, tab.selection, before) : seen),
    [view, tab.selection, before, seen],
  );
  const [latest, setLatest] = useState(facts);
  useEffect(() => facts && setLatest(facts), [facts]);
  return facts ?? latest;
}

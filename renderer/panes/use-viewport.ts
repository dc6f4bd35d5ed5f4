import { createContext, useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { toFailure } from '../../shared/1-text/errors';
import { textKey } from '../../shared/5-recipe/recipe';
import { engine } from '../client/bridge';
import { getTab, onTab, type Tab, updateTab } from '../state/tabs';
import { pageOf } from './page';
import { type ReadPage, Viewport } from './viewport';

/** The viewport of the document in front. */
export const ViewportContext = createContext(new Viewport(0));

/** Line numbers and some findings come from the scan, so a window is read again as the scan passes these stages. */
function scanStage({ scan }: Tab, viewport: Viewport): string {
  const view = viewport.store.getState().page?.view;
  if (!scan) return 'not begun';
  if (scan.complete) return 'complete';
  return view && view.line === undefined ? `at ${Math.floor((20 * scan.scanned) / scan.size)}` : 'begun';
}

/** A viewport that follows a tab: its recipe, its scan and its requests to reveal an offset. */
export function useViewport(tab: Tab): Viewport {
  const { id, recipe, reveal } = tab;
  const [viewport] = useState(() => new Viewport(tab.top ?? 0));
  const text = useMemo(() => textKey(recipe), [recipe]);
  const stage = useStore(viewport.store, () => scanStage(tab, viewport));

  useEffect(() => {
    const read: ReadPage = async (start, length) => {
      const current = getTab(id);
      if (!current) return undefined;
      try {
        const page = pageOf(await engine('view', { ...onTab(current), start, length }), current.recipe);
        // It would take back what was typed meanwhile.
        return page.key === textKey(getTab(id)?.recipe ?? current.recipe) ? page : undefined;
      } catch (error) {
        if (getTab(id)?.document === current.document) updateTab(id, { failure: toFailure(error) });
        return undefined;
      }
    };
    // While keys keep coming, no scan begins, and a read would add nothing to what was typed.
    viewport.setReader(read, stage === 'not begun' ? text : undefined);
  }, [viewport, id, tab.document, text, stage]);

  const revealed = useRef<Tab['reveal']>(undefined);
  useEffect(() => {
    if (reveal) viewport.move({ offset: reveal.offset, align: 'center' });
    revealed.current = reveal;
  }, [viewport, reveal]);

  useEffect(
    () => () => {
      viewport.setReader(undefined);
      updateTab(id, ({ reveal }) => ({
        top: viewport.store.getState().text.start,
        reveal: reveal === revealed.current ? undefined : reveal,
      }));
    },
    [viewport, id],
  );
  return viewport;
}

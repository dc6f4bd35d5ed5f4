import { type DOMAttributes, type PointerEvent, useEffect, useRef } from 'react';
import { characterAt } from '../panes/characters';
import { ROW_HEIGHT, type Viewport } from '../panes/viewport';
import { hoverOver, leavePlace } from '../review/hover';
import { select, selectEnds, selectionEnds } from '../state/selection';
import type { Tab } from '../state/tabs';
import type { HexLayout } from './hex-layout';

const AUTOSCROLL_INTERVAL = 50;

interface Point {
  clientX: number;
  clientY: number;
}

/** Clicking, dragging and the wheel in the hex pane. */
export function useHexPointer(tab: Tab, viewport: Viewport, layout: HexLayout): DOMAttributes<HTMLElement> {
  const drag = useRef<{ from: number; point: Point; timer: ReturnType<typeof setInterval> }>(undefined);
  const wheel = useRef(0);
  const stopDrag = (): void => {
    clearInterval(drag.current?.timer);
    drag.current = undefined;
  };
  useEffect(() => () => clearInterval(drag.current?.timer), []);

  /** Points above and below the pane give the bytes that would be there. */
  const offsetAt = (pane: HTMLElement, { clientX, clientY }: Point): number => {
    const characters = pane.querySelector('.hex-characters');
    const isOnCharacters = characters !== null && clientX >= characters.getBoundingClientRect().left;
    const cells = [...(isOnCharacters ? characters.children : pane.querySelectorAll('.hex-row:first-child > span'))];
    const column = Math.max(
      0,
      cells.findLastIndex((cell) => cell.getBoundingClientRect().left <= clientX),
    );
    const row = Math.floor((clientY - pane.getBoundingClientRect().top) / ROW_HEIGHT);
    return Math.max(0, Math.min(layout.size, viewport.store.getState().hex.start + row * layout.columns + column));
  };

  /** Both the byte that the drag began on and the one under the pointer are selected. */
  const selectTo = (from: number, to: number): void => {
    const after = (offset: number): number => Math.min(layout.size, offset + 1);
    selectEnds(tab.id, to < from ? { anchor: after(from), focus: to } : { anchor: from, focus: after(to) });
    viewport.move({ offset: to, align: 'nearest' });
  };

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const pane = event.currentTarget;
    const offset = offsetAt(pane, event);
    if (event.button !== 0 && offset >= tab.selection.start && offset < tab.selection.end) return;
    const from = event.shiftKey ? selectionEnds(tab).anchor : offset;
    if (event.shiftKey) selectTo(from, offset);
    else select(tab.id, { start: offset, end: offset });
    viewport.move({ offset, align: 'nearest' });
    if (event.button !== 0) return;
    stopDrag();
    pane.setPointerCapture(event.pointerId);
    const timer = setInterval(() => {
      const { top, bottom } = pane.getBoundingClientRect();
      const point = drag.current?.point;
      if (point && (point.clientY < top || point.clientY > bottom)) selectTo(from, offsetAt(pane, point));
    }, AUTOSCROLL_INTERVAL);
    drag.current = { from, point: event, timer };
  };

  return {
    onPointerDown,
    onLostPointerCapture: stopDrag,
    onPointerLeave: leavePlace,
    onPointerMove(event) {
      const offset = offsetAt(event.currentTarget, event);
      const { page } = viewport.store.getState();
      hoverOver(page, offset, event);
      if (!drag.current) return;
      drag.current.point = event;
      if (offset !== drag.current.from || tab.selection.start < tab.selection.end) selectTo(drag.current.from, offset);
    },
    onDoubleClick(event) {
      const { page } = viewport.store.getState();
      const offset = offsetAt(event.currentTarget, event);
      const character = page && characterAt(page.view.text, offset);
      select(tab.id, character ?? { start: offset, end: Math.min(layout.size, offset + 1) });
    },
    onWheel({ deltaY }) {
      wheel.current += deltaY;
      const rows = Math.trunc(wheel.current / ROW_HEIGHT);
      wheel.current -= rows * ROW_HEIGHT;
      const { start, end } = viewport.store.getState().hex;
      // At its end the hex pane stands still, but the text may have further to go.
      const offset = rows > 0 && end >= layout.size ? layout.size : start + rows * layout.columns;
      if (rows !== 0) viewport.move({ offset, align: 'top' });
    },
  };
}

import { useEffect, useRef, type WheelEvent } from 'react';
import type { Viewport } from '../panes/viewport';
import type { RowWindow } from './row-window';

/** With long rows, each step of the wheel would redraw the whole bytes pane. */
const FOLLOW_MS = 100;

/** Scrolls by whole rows, and takes the bytes along. */
export function useWheel(rowWindow: RowWindow, viewport: Viewport, rowHeight: number): (event: WheelEvent) => void {
  const rest = useRef(0);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const follow = (): void => {
    timer.current ??= setTimeout(() => {
      timer.current = undefined;
      viewport.move({ offset: rowWindow.offset, align: 'top', from: 'text' });
    }, FOLLOW_MS);
  };
  return ({ deltaY, shiftKey, ctrlKey }) => {
    if (shiftKey || ctrlKey) return;
    rest.current += deltaY / rowHeight;
    const distance = Math.trunc(rest.current);
    if (distance === 0) return;
    rest.current -= distance;
    void rowWindow.scrollBy(distance).then(follow);
    follow();
  };
}

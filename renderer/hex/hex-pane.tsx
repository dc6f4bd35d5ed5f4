import './hex-pane.css';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { hexByte } from '../../shared/1-text/notation';
import { ROW_HEIGHT, type Viewport } from '../panes/viewport';
import { usePreference } from '../state/preferences';
import { editedSize } from '../state/recipes';
import { hasSelection } from '../state/selection';
import type { Tab } from '../state/tabs';
import { useSize } from '../ui/use-size';
import { INSERT_KEY } from './edit-bytes';
import { CHARACTERS_KEY, columnsThatFit, topAfter, topRowStart } from './hex-layout';
import { HexRows } from './hex-rows';
import { useHexKeys } from './use-hex-keys';
import { useHexPointer } from './use-hex-pointer';

export function HexPane({ tab, viewport }: { tab: Tab; viewport: Viewport }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  const page = useStore(viewport.store, (state) => state.page);
  const [insert] = usePreference(INSERT_KEY, false);
  const [withCharacters] = usePreference(CHARACTERS_KEY, false);
  const size = editedSize(tab);
  const columns = columnsThatFit(width, size, withCharacters);
  const rows = Math.max(1, Math.floor(height / ROW_HEIGHT));
  const layout = { columns, rows, size };

  const [topByte, setTopByte] = useState(tab.top ?? 0);
  const top = topRowStart(topByte, layout);
  useLayoutEffect(
    () => viewport.onMove((move) => setTopByte((old) => topAfter(move, old, { columns, rows, size }))),
    [viewport, columns, rows, size],
  );
  useLayoutEffect(
    () => viewport.setVisible('hex', { start: top, end: Math.min(size, top + rows * columns) }),
    [viewport, top, columns, rows, size],
  );

  const { typed, onKeyDown } = useHexKeys(tab, viewport, layout);
  const pointer = useHexPointer(tab, viewport, layout);
  const { selection, highlights } = tab;
  const cursor = hasSelection(tab) && !tab.backward && !typed ? selection.end - 1 : selection.start;
  const byte = page?.view.bytes[cursor - page.view.start];

  return (
    <div
      ref={element}
      className="hex-pane"
      role="application"
      aria-label="Bytes"
      aria-description="Arrow keys move, Shift selects, hex digits change a byte, Delete removes it."
      data-insert={insert}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an editor with keys of its own
      tabIndex={0}
      onKeyDown={onKeyDown}
      {...pointer}
    >
      <div aria-hidden>
        {page && <HexRows {...layout} {...{ page, top, selection, cursor, highlights, typed, withCharacters }} />}
      </div>
      <span className="visually-hidden hex-spoken" aria-live="polite">
        {byte === undefined ? `Offset ${cursor}` : `${hexByte(byte)} at offset ${cursor}`}
      </span>
    </div>
  );
}

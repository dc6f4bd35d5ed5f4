import { type KeyboardEvent, useState } from 'react';
import type { ByteRange } from '../../shared/1-text/byte-source';
import type { Viewport } from '../panes/viewport';
import { getPreference, togglePreference } from '../state/preferences';
import { selectEnds, selectionEnds } from '../state/selection';
import type { Tab } from '../state/tabs';
import { reportError } from '../ui/toast';
import { deleteBytes, INSERT_KEY, writeBytes } from './edit-bytes';
import { cursorAfter, type HexLayout } from './hex-layout';

interface HexKeys {
  /** The first digit of a byte. Nothing changes until the second one comes. */
  typed?: string;
  onKeyDown(event: KeyboardEvent): void;
}

export function useHexKeys(tab: Tab, viewport: Viewport, layout: HexLayout): HexKeys {
  const [first, setFirst] = useState<{ digit: string; at: ByteRange }>();
  const typed = first?.at === tab.selection ? first.digit : undefined;

  const edit = (key: string): boolean => {
    const insert = getPreference(INSERT_KEY, false);
    const isDigit = /^[0-9a-f]$/i.test(key);
    if (isDigit && typed) writeBytes(tab, Uint8Array.of(Number.parseInt(typed + key, 16)), insert);
    else if (isDigit) {
      setFirst({ digit: key.toUpperCase(), at: tab.selection });
      viewport.move({ offset: tab.selection.start, align: 'center' });
    } else if (typed && (key === 'Escape' || key === 'Backspace')) setFirst(undefined);
    else if (key === 'Delete' || key === 'Backspace') deleteBytes(tab, key === 'Backspace');
    else if (key === 'Insert') togglePreference(INSERT_KEY);
    else return false;
    return true;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const ends = selectionEnds(tab);
    const hasModifier = event.ctrlKey || event.metaKey;
    const key = event.metaKey ? ({ ArrowUp: 'Home', ArrowDown: 'End' }[event.key] ?? event.key) : event.key;
    const moved = cursorAfter(key, hasModifier, ends.focus, layout);
    if (moved !== undefined) {
      // Shift+End takes in the last byte of the row, which the cursor only stands on.
      const focus = event.shiftKey && key === 'End' ? Math.min(layout.size, moved + 1) : moved;
      selectEnds(tab.id, { anchor: event.shiftKey ? ends.anchor : focus, focus });
      viewport.move({ offset: focus, align: 'nearest' });
      event.preventDefault();
      return;
    }
    try {
      if (!hasModifier && !event.altKey && edit(key)) event.preventDefault();
    } catch (error) {
      reportError(error);
    }
  };
  return { typed, onKeyDown };
}

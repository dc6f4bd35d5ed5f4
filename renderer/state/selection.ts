import type { ByteRange } from '../../shared/1-text/byte-source';
import { type Tab, updateTab } from './tabs';
import { selectionOfRange, type TextRange } from './text-selection';

/** Selects bytes in both panes without scrolling. */
export function select(id: string, { start, end }: ByteRange): void {
  updateTab(id, { selection: { start, end }, backward: false });
}

/** Selects bytes in both panes and scrolls to them. */
export function reveal(id: string, range: TextRange): void {
  updateTab(id, { selection: selectionOfRange(range), backward: false, reveal: { offset: range.start } });
}

/** Marks sorted ranges in both panes; an empty list clears the marks. */
export function setHighlights(id: string, highlights: readonly ByteRange[]): void {
  updateTab(id, { highlights });
}

/** The end of a selection that stays, and the end that moves. */
export interface Ends {
  anchor: number;
  focus: number;
}

export function selectionEnds({ selection: { start, end }, backward }: Tab): Ends {
  return backward ? { anchor: end, focus: start } : { anchor: start, focus: end };
}

export function selectEnds(id: string, { anchor, focus }: Ends): void {
  updateTab(id, {
    selection: { start: Math.min(anchor, focus), end: Math.max(anchor, focus) },
    backward: focus < anchor,
  });
}

export function hasSelection({ selection }: Tab): boolean {
  return selection.start < selection.end;
}

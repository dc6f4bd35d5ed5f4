import type { ByteRange } from '../../shared/1-text/byte-source';
import { type Caret, indexOfCaret, isBefore, type Span } from '../../shared/1-text/caret';
import { indexAtOffset, type MappedText } from '../../shared/1-text/mapped-text';
import { characterAt, indexHolding } from '../panes/characters';
import { type Tab, updateTab } from './tabs';

export const TEXT_START: Caret = { offset: 0, units: 0 };

export function textEnd(size: number): Caret {
  return { offset: size, units: Number.MAX_SAFE_INTEGER };
}

/** Kept by the selection's own object, so that a span ends as soon as anything selects other bytes. */
const spans = new WeakMap<ByteRange, Span>();

/** The exact text of a selection that was made in the text. */
export function spanOf(selection: ByteRange): Span | undefined {
  return spans.get(selection);
}

/** The selection of a span, whose last character has bytes up to `end`. */
export function selectionOf(span: Span, end: number = span.to.offset): ByteRange {
  const selection = { start: span.from.offset, end: Math.max(span.from.offset, end) };
  spans.set(selection, span);
  return selection;
}

/** `end` is where the bytes of the last selected character end. */
export function selectText(id: string, anchor: Caret, focus: Caret, end?: number): void {
  const backward = isBefore(focus, anchor);
  const span = backward ? { from: focus, to: anchor } : { from: anchor, to: focus };
  updateTab(id, { selection: selectionOf(span, end), backward });
}

/** Bytes that may come with the exact characters that are meant, as a search hit does. */
export interface TextRange extends ByteRange {
  span?: Span;
}

export function selectionOfRange({ start, end, span }: TextRange): ByteRange {
  return span ? selectionOf(span, end) : { start, end };
}

export function edgesOf(selection: ByteRange): Span {
  return spanOf(selection) ?? { from: { offset: selection.start, units: 0 }, to: { offset: selection.end, units: 0 } };
}

/** The end of the selection that stays when Shift is held. */
export function anchorOf({ selection, backward }: Tab): Caret {
  return edgesOf(selection)[backward ? 'to' : 'from'];
}

/** Also true of typed text, which has no bytes. */
export function hasSelectedText({ selection }: Tab): boolean {
  const span = spanOf(selection);
  return span ? isBefore(span.from, span.to) : selection.start < selection.end;
}

/** The selected units. Selected bytes stand for every character that has one of them. */
export function selectedUnits(mapped: MappedText, selection: ByteRange): { from: number; to: number } {
  const span = spanOf(selection);
  if (span) return { from: indexOfCaret(mapped, span.from), to: indexOfCaret(mapped, span.to) };
  const { start, end } = selection;
  const from = characterAt(mapped, start)?.index ?? indexHolding(mapped, start);
  return { from, to: start === end ? from : Math.max(from, indexAtOffset(mapped, end)) };
}

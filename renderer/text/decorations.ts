import { Range } from 'monaco-editor/editor/editor.api';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { indexAtOffset } from '../../shared/1-text/mapped-text';
import { characterAt } from '../panes/characters';
import { overlapping, type Page } from '../panes/page';
import { selectionOfRange, spanOf } from '../state/text-selection';
import { rightToLeftLines } from './direction';
import type { DisplayText } from './display-text';
import { editor } from './monaco';
import type { TextModel } from './text-model';

/** Marks are drawn behind the text: a span of their own would break Arabic joining and the order of words. */
export function decorate(
  model: TextModel,
  { view, marks }: Page,
  visible: ByteRange,
  { selection, highlights }: { selection: ByteRange; highlights: readonly ByteRange[] },
): editor.IModelDeltaDecoration[] {
  const decorations: editor.IModelDeltaDecoration[] = [];
  const behind = (range: ByteRange, className: string): void => {
    decorations.push({ range: model.rangeOf(range), options: { className } });
  };

  for (const hit of overlapping(highlights, visible)) {
    const range = Range.fromPositions(...model.positionsOf(selectionOfRange(hit)));
    decorations.push({ range, options: { className: 'text-match' } });
  }
  const end = Math.min(visible.end, view.end);
  for (let start = Math.max(visible.start, view.start), next = start + 1; start < end; start = next++) {
    const mark = marks[start - view.start];
    while (next < end && marks[next - view.start] === mark) next++;
    if (mark) behind({ start, end: next }, `text-mark mark-${mark}`);
  }

  const first = indexAtOffset(model.display, visible.start);
  const last = indexAtOffset(model.display, visible.end);
  const { starts, ends } = model.display;
  for (let from = first, to = from; from < last; from = ++to) {
    // Inserted text has no bytes to carry its mark.
    while (to < last && starts[to] === ends[to]) to++;
    if (from === to || model.display.text.slice(from, to) === '\n') continue;
    decorations.push({ range: model.unitRange(from, to), options: { className: 'text-mark mark-changed' } });
  }
  for (const { from, to } of model.display.standIns) {
    if (to <= first || from > last) continue;
    const options = { inlineClassName: 'stand-in', inlineClassNameAffectsLetterSpacing: true };
    decorations.push({ range: model.unitRange(from, to), options });
  }

  const current = selection.start === selection.end && !spanOf(selection) && characterAt(view.text, selection.start);
  if (current) behind(current, 'text-current');
  return decorations;
}

export function directions(display: DisplayText): editor.IModelDeltaDecoration[] {
  return rightToLeftLines(display).map((line) => ({
    range: { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: Number.MAX_SAFE_INTEGER },
    options: { textDirection: editor.TextDirection.RTL },
  }));
}

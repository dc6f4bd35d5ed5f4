import type { IPosition, IRange } from 'monaco-editor/editor/editor.api';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { type Caret, caretAt } from '../../shared/1-text/caret';
import { firstFrom, indexAtOffset, type MappedText, NO_TEXT } from '../../shared/1-text/mapped-text';
import type { Replacement } from '../../shared/5-recipe/typing';
import type { View } from '../../shared/9-protocol/inspect';
import { indexHolding } from '../panes/characters';
import { selectedUnits } from '../state/text-selection';
import type { DisplayText } from './display-text';
import { editor, plainModel } from './monaco';

/** Monaco's model of the window, which translates between its positions and the file's offsets. */
export class TextModel {
  readonly model: editor.ITextModel = plainModel('');
  display: DisplayText = { ...NO_TEXT, end: 0, sources: [], standIns: [], lineNumbers: [] };
  private source: MappedText = NO_TEXT;

  constructor() {
    this.model.updateOptions({ trimAutoWhitespace: false });
  }

  /** Tells whether Monaco's text had to be replaced, which loses its selection. */
  show(view: View, display: DisplayText): boolean {
    this.source = view.text;
    this.display = display;
    if (display.text === this.model.getValue()) return false;
    this.model.setValue(display.text);
    // A text without line ends gets the system's, which on Windows would count as two units.
    this.model.setEOL(editor.EndOfLineSequence.LF);
    return true;
  }

  /** Before the character that holds the byte, and before any text that was inserted there. */
  positionOf(offset: number): IPosition {
    return this.model.getPositionAt(Math.min(indexHolding(this.display, offset), indexAtOffset(this.display, offset)));
  }

  /** The start and the end of a selection. */
  positionsOf(selection: ByteRange): [IPosition, IPosition] {
    const { from, to } = selectedUnits(this.source, selection);
    return [this.model.getPositionAt(this.shownAt(from)), this.model.getPositionAt(this.shownAt(to))];
  }

  /** The end of a selection takes in the whole of a character that is shown as several. */
  caretOf(position: IPosition, isEnd: boolean): Caret {
    return caretAt(this.source, this.sourceAt(this.model.getOffsetAt(position), isEnd), this.display.end);
  }

  /** An edit of what is shown, as one of the view's text. */
  inView({ from, to, text }: Replacement): Replacement {
    return { from: this.sourceAt(from, false), to: this.sourceAt(to, from < to), text };
  }

  private sourceAt(shown: number, isEnd: boolean): number {
    const { sources, text } = this.display;
    let index = shown;
    // The break in a long line is no part of the character that it stands before.
    const isAfterBreak = text[index - 1] === '\n';
    while (isEnd && !isAfterBreak && index < sources.length && sources[index] === sources[index - 1]) index++;
    return sources[index] ?? this.source.text.length;
  }

  private shownAt(source: number): number {
    return firstFrom(this.display.sources, source);
  }

  offsetOf(position: IPosition): number {
    return this.display.starts[this.model.getOffsetAt(position)] ?? this.display.end;
  }

  unitRange(from: number, to: number): IRange {
    const start = this.model.getPositionAt(from);
    const end = this.model.getPositionAt(to);
    return {
      startLineNumber: start.lineNumber,
      startColumn: start.column,
      endLineNumber: end.lineNumber,
      endColumn: end.column,
    };
  }

  /** Every character that has a byte in the range. */
  rangeOf({ start, end }: ByteRange): IRange {
    const from = indexHolding(this.display, start);
    return this.unitRange(from, start === end ? from : Math.max(from, indexAtOffset(this.display, end)));
  }

  /** The end of the bytes of the character before the position. */
  offsetBefore(position: IPosition): number {
    return this.display.ends[this.model.getOffsetAt(position) - 1] ?? this.offsetOf(position);
  }

  /** A position inside the letters of a stand-in goes to their edge. */
  outsideStandIn(position: IPosition, forwards: boolean): IPosition {
    const index = this.model.getOffsetAt(position);
    const standIn = this.display.standIns.find(({ from, to }) => from < index && index < to);
    return standIn ? this.model.getPositionAt(forwards ? standIn.to : standIn.from) : position;
  }
}

import type { IPosition, IRange } from 'monaco-editor/editor/editor.api';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { indexAtOffset, NO_TEXT } from '../../shared/1-text/mapped-text';
import { indexHolding } from '../panes/characters';
import type { DisplayText } from './display-text';
import { editor, plainModel } from './monaco';

/** Monaco's model of the window, which translates between its positions and the file's offsets. */
export class TextModel {
  readonly model: editor.ITextModel = plainModel('');
  display: DisplayText = { ...NO_TEXT, end: 0, standIns: [], lineNumbers: [] };

  show(display: DisplayText): void {
    const isSame = display.text === this.display.text;
    this.display = display;
    if (isSame) return;
    this.model.setValue(display.text);
    // A text without line ends gets the system's, which on Windows would count as two units.
    this.model.setEOL(editor.EndOfLineSequence.LF);
  }

  /** Before the character that holds the byte. */
  positionOf(offset: number): IPosition {
    return this.model.getPositionAt(indexHolding(this.display, offset));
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

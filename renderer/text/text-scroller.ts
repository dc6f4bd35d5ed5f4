import type { IPosition } from 'monaco-editor/editor/editor.api';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { type Move, ROW_HEIGHT } from '../panes/viewport';
import { editor } from './monaco';
import type { TextModel } from './text-model';

/** Scrolls the editor by byte offset, and keeps its place when the text or its wrapping changes. */
export class TextScroller {
  /** A byte, and how many pixels its row is above the top of the pane. */
  private place = { offset: 0, hidden: 0 };

  constructor(
    private readonly editor: editor.ICodeEditor,
    private readonly model: TextModel,
  ) {}

  get visible(): ByteRange {
    const [range] = this.editor.getVisibleRanges();
    if (!range) return { start: this.place.offset, end: this.place.offset };
    return { start: this.model.offsetOf(range.getStartPosition()), end: this.model.offsetOf(range.getEndPosition()) };
  }

  get isAtEnd(): boolean {
    const top = this.editor.getScrollTop();
    return top > 0 && top + this.editor.getLayoutInfo().height >= this.editor.getScrollHeight() - 1;
  }

  remember(): void {
    const { start } = this.visible;
    this.place = { offset: start, hidden: this.editor.getScrollTop() - this.topOf(start) };
  }

  restore(): void {
    this.editor.setScrollTop(this.topOf(this.place.offset) + this.place.hidden);
  }

  /** `position` says where at the offset to go. */
  go({ offset, align }: Move, position: IPosition = this.model.positionOf(offset), sideways = false): void {
    this.goToRow(this.topAt(position), { offset, align });
    if (!sideways || align === 'top') return;
    const top = this.editor.getScrollTop();
    this.editor.revealPosition(position, editor.ScrollType.Immediate);
    this.editor.setScrollTop(top);
  }

  private goToRow(row: number, { offset, align }: Move): void {
    const room = Math.max(0, this.editor.getLayoutInfo().height - ROW_HEIGHT);
    const top = this.editor.getScrollTop();
    const nearest = Math.min(row, Math.max(top, row - room));
    if (align !== 'top' && nearest === top) {
      this.remember();
      return;
    }
    const above = { top: 0, nearest: row - nearest, center: Math.floor(room / 3 / ROW_HEIGHT) * ROW_HEIGHT }[align];
    this.place = { offset, hidden: row - this.topOf(offset) - above };
    this.restore();
  }

  private topOf(offset: number): number {
    return this.topAt(this.model.positionOf(offset));
  }

  private topAt({ lineNumber, column }: IPosition): number {
    // A position where a row wraps counts as the end of the row before; one unit on is safely inside.
    return this.editor.getTopForPosition(lineNumber, column + 1);
  }
}

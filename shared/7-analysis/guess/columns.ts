import { guessSeparator, TABLE_SAMPLE } from '../../3-syntax/cells';

const QUOTE = 0x22;
const LINE_FEED = 0x0a;

/** Follows a streaming table, to tell which column a word is in. */
export class ColumnCursor {
  private column = 0;
  private quoted = false;

  private constructor(private readonly separator: number) {}

  /** Undefined unless the text that starts so is a table. */
  static of(head: string): ColumnCursor | undefined {
    const separator = guessSeparator(head.slice(0, TABLE_SAMPLE), head.length <= TABLE_SAMPLE);
    return separator ? new ColumnCursor(separator.charCodeAt(0)) : undefined;
  }

  /** Passes over a stretch, which follows the one before, and gives the column at its end. */
  pass(text: string, from: number, to: number): number {
    for (let at = from; at < to; at++) {
      const unit = text.charCodeAt(at);
      if (unit === QUOTE) this.quoted = !this.quoted;
      else if (this.quoted) continue;
      else if (unit === this.separator) this.column++;
      else if (unit === LINE_FEED) this.column = 0;
    }
    return this.column;
  }
}

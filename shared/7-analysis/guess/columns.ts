import { FORMAT_SAMPLE } from '../../3-syntax/recognise';
import { recogniseTable } from '../../3-syntax/recognise-table';
import { cursorOn, lexTo, type Syntax } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';

/** Follows a streaming table, to tell which column a word is in. */
export class ColumnCursor {
  private readonly cursor = cursorOn('');

  private constructor(private readonly syntax: Syntax) {}

  /** Undefined unless the text that starts so is a table. */
  static of(head: string): ColumnCursor | undefined {
    const table = recogniseTable(head.slice(0, FORMAT_SAMPLE), head.length <= FORMAT_SAMPLE);
    return table && new ColumnCursor(syntaxOf(table));
  }

  /** Passes over a stretch, which follows the one before, and gives the column at its end. */
  pass(text: string, from: number, to: number): number {
    const { cursor } = this;
    cursor.text = text;
    cursor.at = from;
    lexTo(this.syntax, cursor, to);
    return cursor.field;
  }
}

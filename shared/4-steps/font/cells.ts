// A table's cells as the fonts need them: in Kruti Dev a word can start with a quote, which then opens no cell.
import type { TableFormat } from '../../3-syntax/format';
import { cursorOn, type Syntax } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';

export interface Cell {
  /** Of its content, inside any quotes. */
  from: number;
  to: number;
  quoted: boolean;
  /** Where the next cell starts. */
  next: number;
  endsRow: boolean;
}

/** The cell that starts at `start`, or undefined if more text is needed. */
export type CellReader = (text: string, start: number, final: boolean) => Cell | undefined;

/** Where the cell's separator or line end stands, or the text ends. -1 if its quotes are misplaced. */
function endOfCell(syntax: Syntax, text: string, start: number, final: boolean): number {
  const cursor = cursorOn(text);
  for (cursor.at = start; cursor.at < text.length; ) {
    if (syntax.next(cursor) === 'malformed') return -1;
    if (cursor.field + cursor.record > 0) return cursor.at - 1;
  }
  return final && syntax.unclosed(cursor) ? -1 : text.length;
}

export function cellReader(separator: string): CellReader {
  const table: TableFormat = { name: 'csv', separator, quote: '"', firstRow: 1, header: false };
  const withQuotes = syntaxOf(table);
  // No cell starts with half a surrogate pair of this kind.
  const withoutQuotes = syntaxOf({ ...table, quote: '\udfff' });
  return (text, start, final) => {
    const quotedEnd = text[start] === '"' ? endOfCell(withQuotes, text, start, final) : -1;
    const quoted = quotedEnd >= 0;
    const end = quoted ? quotedEnd : endOfCell(withoutQuotes, text, start, final);
    if (!final && end + (text[end] === '\r' ? 1 : 0) >= text.length) return undefined;
    const next = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
    const inset = quoted ? 1 : 0;
    return { from: start + inset, to: end - inset, quoted, next, endsRow: text[end] !== separator };
  };
}

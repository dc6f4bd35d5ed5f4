// A table's rows and cells, from its text.
import type { TableFormat } from './format';
import { startsRow } from './lexers/table';
import { cursorOn, SYNTAX_START, type SyntaxState } from './syntax';
import { syntaxOf } from './syntaxes';

/** Ranges count UTF-16 units of the text. A cell's takes in its quotes. */
export interface TableCell {
  from: number;
  to: number;
  value: string;
  quoted: boolean;
  /** Something follows its closing quote, or it has none. */
  malformed: boolean;
}

export interface TableRow {
  /** From 1, as a spreadsheet counts: titles and the header are rows too. */
  number: number;
  from: number;
  /** Where the next row starts. */
  to: number;
  cells: TableCell[];
}

const cellFrom = (from: number): TableCell => ({ from, to: from, value: '', quoted: false, malformed: false });

/** The rows that start in a text, which starts in `state`. Unless it `endsFile`, a last row that may go on is left out. */
export function* rowsIn(
  text: string,
  format: TableFormat,
  endsFile: boolean,
  state: SyntaxState = SYNTAX_START,
): Generator<TableRow> {
  const syntax = syntaxOf(format);
  const cursor = cursorOn(text, state);
  while (cursor.at < text.length && !startsRow(cursor)) syntax.next(cursor);
  // The text may start between the CR and the LF of a row before it.
  if (text[cursor.at] === '\n' && cursor.mode !== SYNTAX_START.mode) syntax.next(cursor);
  while (cursor.at < text.length) {
    const { record, at: from } = cursor;
    const cells = [cellFrom(from)];
    while (cursor.at < text.length && cursor.record === record) {
      const { at, field } = cursor;
      const cell = cells[field];
      const role = syntax.next(cursor);
      if (cursor.field > field) cells.push(cellFrom(cursor.at));
      if (cursor.field !== field || cursor.record !== record) continue;
      cell.to = cursor.at;
      cell.malformed ||= role === 'malformed';
      if (role === 'syntax') cell.quoted ||= text[at] === format.quote;
      else if (role === 'malformed' || !cell.quoted || text[at] !== format.quote || syntax.keepsLineEnd?.(cursor)) {
        cell.value += text.slice(at, cursor.at);
      }
    }
    const mayGoOn = cursor.record === record || (cursor.at === text.length && text.endsWith('\r'));
    if (mayGoOn && !endsFile) return;
    if (text.startsWith('\r\n', cursor.at - 1)) syntax.next(cursor);
    cells[cells.length - 1].malformed ||= syntax.unclosed(cursor) !== undefined;
    yield { number: record + 1, from, to: cursor.at, cells };
  }
}

/** The names in the header, from the start of the table's text. Empty if it has none. */
export function columnNames(head: string, format: TableFormat): string[] {
  if (!format.header) return [];
  for (const { number, cells } of rowsIn(head, format, true)) {
    if (number === format.firstRow) return cells.map(({ value }) => value.trim());
  }
  return [];
}

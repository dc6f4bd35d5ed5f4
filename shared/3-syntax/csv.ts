import { printable } from '../1-text/printable';

/** A spreadsheet runs the first kind as a formula, and turns the second into a number, a date or a truth value. */
const NOT_READ_AS_TEXT = /^\s*[=+\-@＝＋－＠]|^[\d\s.,:/%$€£()e-]*\d[\d\s.,:/%$€£()-]*$|^(true|false)$/i;

export type Cell = string | number;

function csvCell(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const text = printable(cell);
  // Always quoted, because a spreadsheet set to split at semicolons would start a new cell at one.
  return `"${(NOT_READ_AS_TEXT.test(text) ? `'${text}` : text).replaceAll('"', '""').replace(/;(?=\s*[=+\-@])/g, ";'")}"`;
}

/** One row, without its line end. Text stays text in a spreadsheet: what would not gets an apostrophe in front. */
export function csvRow(cells: readonly Cell[]): string {
  return cells.map(csvCell).join(',');
}

/** A whole file. The byte order mark is what tells Excel that it is UTF-8. */
export function csvFile(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${rows.map((row) => `${csvRow(row)}\r\n`).join('')}`;
}

// Just enough CSV to tell which column a character is in. This module loads no tables.

export interface Cell {
  /** Of its content, inside any quotes. */
  from: number;
  to: number;
  quoted: boolean;
  /** Where the next cell starts. */
  next: number;
  endsRow: boolean;
}

/** How many bytes at the start of a table are read to learn its shape. */
export const TABLE_SAMPLE = 32 * 1024;
const SEPARATORS = ['\t', ',', ';', '|'];

/** Where the quote at `start` is closed; -1 if it opens no proper cell; undefined if more text must tell. */
function closingQuote(text: string, start: number, separator: string, final: boolean): number | undefined {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (at + 1 === text.length) return final ? at : undefined;
    if (text[at + 1] !== '"') return `${separator}\r\n`.includes(text[at + 1]) ? at : -1;
  }
  return final ? -1 : undefined;
}

/** The cell that starts at `start`, or undefined if more text is needed. In Kruti Dev a word can start with a quote. */
export function cellAt(text: string, start: number, separator: string, final: boolean): Cell | undefined {
  const closing = text[start] === '"' ? closingQuote(text, start, separator, final) : -1;
  if (closing === undefined) return undefined;
  const quoted = closing >= 0;
  let end = quoted ? closing + 1 : start;
  while (end < text.length && text[end] !== separator && text[end] !== '\n' && text[end] !== '\r') end++;
  if (!final && end + (text[end] === '\r' ? 1 : 0) >= text.length) return undefined;
  const next = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
  return {
    from: quoted ? start + 1 : start,
    to: quoted ? closing : end,
    quoted,
    next,
    endsRow: text[end] !== separator,
  };
}

/** The rows at the start of a table. Unless the text is `whole`, a last row that may go on is left out. */
export function firstRows(text: string, separator: string, whole: boolean): string[][] {
  const rows: string[][] = [];
  const row: string[] = [];
  for (let start = 0; start < text.length || (whole && row.length > 0); ) {
    const cell = cellAt(text, start, separator, whole);
    if (!cell) break;
    const content = text.slice(cell.from, cell.to);
    row.push(cell.quoted ? content.replaceAll('""', '"') : content);
    if (cell.endsRow) rows.push(row.splice(0));
    start = cell.next;
  }
  return rows;
}

/** The separator that gives the most rows as many cells as the first one has. The fonts use all but the tab as letters. */
export function guessSeparator(text: string, whole: boolean): string | undefined {
  const fits = SEPARATORS.map((separator) => {
    const rows = firstRows(text, separator, whole);
    const width = rows[0]?.length ?? 0;
    return { separator, rows: width > 1 ? rows.filter((row) => row.length === width).length : 0 };
  });
  const [best] = fits.sort((a, b) => b.rows - a.rows);
  return best.rows > 0 ? best.separator : undefined;
}

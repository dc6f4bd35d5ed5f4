// Whether a text is a delimited table, and of which shape. Prose has commas too, so the rows must agree.
import type { TableFormat } from './format';
import { rowsIn, type TableCell, type TableRow } from './rows';

/** Of two that fit equally well, the earlier wins: a table with semicolons often has a decimal comma in each row. */
const USUAL_SEPARATORS = ['\t', ';', ',', '|'];
/** Other signs count only if they divide several rows into several cells, all alike. */
const OTHER_SEPARATORS = /[\x01\x14\x1c-\x1f^~:#@!¬¦§·，；]/g;
const MOST_ROWS = 50;
const MOST_TITLE_ROWS = 12;
/** Concordance load files. */
const THORN = 'þ';

interface Fit {
  format: TableFormat;
  /** The share of the rows that have the usual number of cells, less those that are malformed. */
  agreement: number;
  rows: number;
  width: number;
  /** Some cells are in quotes. */
  quotes: boolean;
  /** Reads as sentences or code that happen to hold the sign. */
  isProse: boolean;
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 1;
}

const filled = ({ cells }: TableRow): number => cells.filter(({ value }) => value !== '').length;

/** Names are short, distinct and no numbers. */
function isHeader({ cells }: TableRow): boolean {
  const names = cells.map(({ value }) => value.trim()).filter((name) => name !== '');
  const isName = (name: string): boolean => name.length <= 80 && !/^[-+]?[\d.,:/ -]+$|^\S+@\S+$/.test(name);
  const odd = names.filter((name) => !isName(name)).length;
  // A table of figures has years for names, after the first.
  const hasYears =
    isName(names[0] ?? '') && names.length > 2 && names.slice(1).every((name) => /^(19|20)\d\d$/.test(name));
  return names.length >= cells.length / 2 && (odd === 0 || hasYears) && new Set(names).size > names.length / 2;
}

function opensBracket({ value, quoted }: TableCell): boolean {
  const last = (signs: string): number => Math.max(...Array.from(signs, (sign) => value.lastIndexOf(sign)));
  return !quoted && (last('([{') > last(')]}') || value.includes('-->'));
}

function readsAsProse(rows: readonly TableRow[], separator: string, width: number): boolean {
  const share = (test: (row: TableRow) => boolean): number => rows.filter(test).length / rows.length;
  const isBlank = (cell?: TableCell): boolean => /^[\s*/]*$/.test(cell?.value ?? '');
  if (share((row) => filled(row) < 2) > 0.5 || share(({ cells }) => cells.some(opensBracket)) > 0.5) return true;
  // Code is indented with tabs, and a table that is drawn has a bar at both ends.
  if (separator === '\t')
    return share(({ cells }) => isBlank(cells[0])) > 0.2 && share(({ cells }) => cells.length === width) < 0.95;
  if (separator === '|') return share(({ cells }) => isBlank(cells[0]) && isBlank(cells.at(-1))) > 0.5;
  const later = rows.flatMap(({ cells }) => cells.slice(1));
  return later.filter(({ value, quoted }) => !quoted && /^\s/.test(value)).length >= later.length / 2;
}

function fitOf(text: string, whole: boolean, separator: string, skipped: number): Fit {
  const quote = text.includes(THORN + separator + THORN) ? THORN : '"';
  const padded = text.includes(`${quote}${separator} ${quote}`) && !text.includes(quote + separator + quote);
  const shape: TableFormat = { name: 'csv', separator, quote, ...(padded && { padded }), firstRow: 1, header: false };
  const all: TableRow[] = [];
  for (const row of rowsIn(text, shape, whole)) {
    if (row.number > skipped && filled(row) > 0 && all.push(row) === MOST_ROWS) break;
  }
  const width = commonest(all.map(({ cells }) => cells.length).filter((length) => length > 1));
  // Spreadsheets fill a title's row up with empty cells.
  const opensTable = (row: TableRow): boolean => row.cells.length >= width && filled(row) >= 2;
  const first = Math.max(0, all.slice(0, MOST_TITLE_ROWS).findIndex(opensTable));
  const rows = all.slice(first);
  const weight = ({ cells }: TableRow): number => {
    if (cells.some((cell) => cell.malformed)) return 0;
    return cells.length === width ? 1 : cells.length > 1 ? 0.5 : 0;
  };
  const fitting = rows.reduce((sum, row) => sum + weight(row), 0);
  return {
    format: { ...shape, firstRow: rows[0]?.number ?? skipped + 1, header: rows.length > 0 && isHeader(rows[0]) },
    agreement: width > 1 ? fitting / (rows.length + first / 4) : 0,
    rows: rows.length,
    width,
    quotes: rows.some(({ cells }) => cells.length > 1 && cells.some((cell) => cell.quoted && !cell.malformed)),
    isProse: readsAsProse(rows, separator, width),
  };
}

function convinces({ format, agreement, rows, width, quotes, isProse }: Fit): boolean {
  if (isProse) return false;
  if (!USUAL_SEPARATORS.includes(format.separator)) {
    const isSpelledOut = format.separator === ':' || format.separator === '，';
    return agreement >= 0.9 && rows >= 3 && (isSpelledOut ? width > 3 && rows >= 5 : width > 2 || quotes || rows >= 10);
  }
  if (rows < 2) return quotes && agreement === 1 && format.firstRow === 1;
  return agreement >= (quotes || width > 2 ? 0.6 : 0.8);
}

export interface TableHints {
  separator?: string;
  /** The user or the file's name says that it is a table. */
  certain?: boolean;
}

/** `text` is the start of a file, or the `whole` of it. */
export function recogniseTable(text: string, whole: boolean, hints: TableHints = {}): TableFormat | undefined {
  const declared = /^"?sep=([^\r\n"])"?[\r\n]/i.exec(text)?.[1];
  const stated = hints.separator ?? declared;
  if (stated !== undefined) return fitOf(text, whole, stated, declared ? 1 : 0).format;
  const lines = text.slice(0, 4096).split('\n');
  const isOnMostLines = (sign: string): boolean =>
    lines.filter((line) => line.includes(sign)).length >= lines.length / 2;
  const others = [...new Set(text.slice(0, 4096).match(OTHER_SEPARATORS))].filter(isOnMostLines);
  const fits = [...USUAL_SEPARATORS, ...others]
    .filter((separator) => text.includes(separator))
    .map((separator) => fitOf(text, whole, separator, 0));
  const merit = ({ agreement, quotes, width, isProse }: Fit): number =>
    agreement + (quotes ? 0.2 : 0) + Math.min(width, 4) / 50 - (isProse ? 0.3 : 0);
  fits.sort((a, b) => merit(b) - merit(a));
  const best = fits.find(convinces);
  if (best || !hints.certain) return best?.format;
  const usual = fits.find(({ format, agreement }) => agreement >= 0.5 && USUAL_SEPARATORS.includes(format.separator));
  return (usual ?? fitOf(text, whole, ',', 0)).format;
}

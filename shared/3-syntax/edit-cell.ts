// From a cell's new value to the edit of the table's text that keeps its structure.
import type { TextEdit } from '../1-text/edits/edit-finder';
import type { TableFormat } from './format';
import type { TableRow } from './rows';
import { syntaxOf } from './syntaxes';

const LINE_END = /\r\n?|\n/g;

/** A value as a text field holds it. */
export function withLineFeeds(value: string): string {
  return value.replace(LINE_END, '\n');
}

/** The edit of only what differs, in whole characters and line ends. With `plain`, all line ends count as equal. */
function difference(old: string, wanted: string, plain = (character: string): string => character): TextEdit {
  const [before, after] = [old, wanted].map((text): string[] => text.match(/\r\n|./gsu) ?? []);
  const most = Math.min(before.length, after.length);
  let lead = 0;
  let trail = 0;
  while (lead < most && plain(before[lead]) === plain(after[lead])) lead++;
  while (lead + trail < most && plain(before[before.length - 1 - trail]) === plain(after[after.length - 1 - trail])) {
    trail++;
  }
  const from = before.slice(0, lead).join('').length;
  const to = from + before.slice(lead, before.length - trail).join('').length;
  return { from, to, text: after.slice(lead, after.length - trail).join('') };
}

/** Line ends stay as they were, and new ones are like the cell's first or the row's own. */
function withOwnLineEnds(value: string, old: string, rowEnd: string): string {
  const { from, to, text } = difference(old, value, withLineFeeds);
  const replaced = old.slice(from, to).match(LINE_END) ?? [];
  const usual = (old + rowEnd).match(LINE_END)?.[0] ?? '\n';
  let index = 0;
  return old.slice(0, from) + text.replace(LINE_END, () => replaced[index++] ?? usual) + old.slice(to);
}

/** Gives a cell of a row in `text` a value. Quotes stay, and are added where needed; so are cells that the row lacks. */
export function cellEdit(text: string, row: TableRow, column: number, typed: string, table: TableFormat): TextEdit {
  const { quote, separator, padded } = table;
  const rowEnd = row.cells[row.cells.length - 1].to;
  const cell = row.cells.at(column);
  const { from = rowEnd, to = rowEnd, value: old = '' } = cell ?? {};
  const value = withOwnLineEnds(typed, old, text.slice(rowEnd, row.to));
  if (value === old) return { from, to: from, text: '' };

  const skipped = padded ? /^[\ufeff ]*/ : /^\ufeff*/;
  const needsQuotes =
    cell?.quoted ||
    value.match(skipped)?.[0] !== '' ||
    // A row of one empty cell would be a blank line, which readers pass over.
    (value === '' ? row.cells.length === 1 : syntaxOf(table).delicate.test(value));
  const written = text.slice(from, to);
  const lead = cell ? written.match(skipped)?.[0] : separator.repeat(column + 1 - row.cells.length);
  const edit = difference(
    written,
    lead + (needsQuotes ? quote + value.replaceAll(quote, quote + quote) + quote : value),
  );
  return { ...edit, from: from + edit.from, to: from + edit.to };
}

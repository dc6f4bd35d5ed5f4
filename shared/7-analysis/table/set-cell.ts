import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import { cellEdit, withLineFeeds } from '../../3-syntax/edit-cell';
import { MAX_TYPED_OVER } from '../../4-steps/frame/limits';
import type { Step } from '../../5-recipe/recipe';
import { typeInto } from '../../5-recipe/typing';
import { indexOfRow, type RowAddress, UNCOUNTED_ROW } from './grid';
import { bytesOf, ROW_REACH, type TableReader } from './table-reader';

export interface CellChange {
  row: RowAddress;
  /** From 0. */
  column: number;
  /** The value that the user saw. */
  before: string;
  value: string;
}

/** The recipe's steps with one more, which types what differs in the cell. Undefined if nothing does. */
export function setCell(reader: TableReader, { row: address, column, before, value }: CellChange): Step[] | undefined {
  const read = reader.readAt(address.offset);
  if (read && read.rowsBefore === undefined) throw new UserError('usage', UNCOUNTED_ROW);
  // Such a row may have been read only in part.
  if (read && read.end - read.start >= ROW_REACH)
    throw new UserError('usage', 'This row is too long to edit in the table. Turn Table off to edit it as text.');
  const ranges = read?.rows.map((row) => bytesOf(read.text, row)) ?? [];
  const row = read?.rows[indexOfRow(ranges, address)];
  if (!read || !row || withLineFeeds(row.cells[column]?.value ?? '') !== withLineFeeds(before)) {
    throw new UserError('usage', 'The cell no longer holds what it showed, so it was left as it is. Edit it again.');
  }
  const { from, to, text } = cellEdit(read.text.text, row, column, value, reader.table);
  if (from === to && text === '') return undefined;
  const { size } = reader.source;
  // The text has its context, so an insertion at the rows' end is within it.
  const excerpt = { start: read.start, end: Math.min(size, read.end + 1), size, text: read.mapped };
  const typing = typeInto(reader.recipe, excerpt, { from: read.from + from, to: read.from + to, text });
  if (!typing) throw new UserError('usage', `At most ${counted(MAX_TYPED_OVER, 'byte')} of a cell can change at once.`);
  return typing.recipe.steps;
}

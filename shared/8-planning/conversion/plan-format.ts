// A file's format, and the columns that a request names in it.
import type { ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';
import { FORMAT_TITLES, type Format, type FormatChoice, type TableFormat } from '../../3-syntax/format';
import { FORMAT_SAMPLE } from '../../3-syntax/recognise';
import { rowsIn } from '../../3-syntax/rows';
import { kindOf } from '../../4-steps/kinds';
import { plainRecipe, type Reading, type Recipe } from '../../5-recipe/recipe';
import { formatOf, headText } from '../../6-pipeline/general/read-table';

/** Numbers from 1, or names in the header. */
export type ColumnList = (number | string)[];

export interface FormatRequest {
  format?: FormatChoice;
  separator?: string;
  /** Every fix keeps to these columns. */
  columns?: ColumnList;
  saved?: Recipe;
}

/** A saved recipe has said all there is to say, even if it names no format. */
export function planFormat(source: ByteSource, read: Reading, request: FormatRequest): Format | undefined {
  const { format: choice, separator, columns, saved } = request;
  const isLeftToRecipe = saved && choice === undefined && separator === undefined && (saved.format || !columns);
  const format = isLeftToRecipe ? saved.format : formatOf(source, read, { choice, separator });
  if (!columns || format?.name === 'csv') return format;
  if (!format) return formatOf(source, read, { choice: 'csv' });
  throw new UserError(
    'usage',
    `It reads as ${FORMAT_TITLES[format.name]}, which has no columns. If it is a table, add --format csv.`,
  );
}

export function columnNumbers(source: ByteSource, read: Reading, table: TableFormat, columns: ColumnList): number[] {
  const all = [...rowsIn(headText(source, plainRecipe(read)), table, true)];
  const rows = all.filter(({ number }) => number >= table.firstRow);
  const names = rows[0]?.cells.map(({ value }) => value.trim()) ?? [];
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const numberOf = (name: string): number => {
    const plain = (text: string): string => text.normalize().toLowerCase();
    const found = names.indexOf(name) + 1 || names.map(plain).indexOf(plain(name)) + 1;
    if (found > 0) return found;
    const row = table.firstRow === 1 ? 'The first row' : `Row ${table.firstRow}`;
    throw new UserError('usage', `No column is named ${quoted(name)}. ${row} has ${names.map(quoted).join(', ')}.`);
  };
  const numbers = columns.map((column) => (typeof column === 'number' ? column : numberOf(column)));
  const sawWholeRow = rows.length > 1 || (rows.length === 1 && source.size <= FORMAT_SAMPLE);
  const missing = sawWholeRow ? numbers.find((number) => number > width) : undefined;
  if (missing === undefined) return numbers;
  throw new UserError(
    'usage',
    `There is no column ${missing}: split at ${quoted(table.separator)}, the table has ${counted(width, 'column')}.`,
  );
}

/** Keeps every fix of the recipe to some columns, but for those that have a place or columns of their own. */
export function keptToColumns(recipe: Recipe, inColumns: number[]): Recipe {
  const { steps, write } = recipe;
  const hasOwnPlace = (step: Recipe['steps'][number]): boolean =>
    kindOf(step).place !== undefined ||
    step.inColumns !== undefined ||
    ('columns' in step && step.columns !== undefined);
  const writerFixes =
    write.normalize !== 'none' || write.onUnmappable !== 'fail' || Object.keys(write.substitutes).length > 0;
  return {
    ...recipe,
    steps: steps.map((step) => (hasOwnPlace(step) ? step : { ...step, inColumns })),
    write: writerFixes ? { ...write, inColumns } : write,
  };
}

import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import type { FontName } from '../../2-codecs/fonts/font';
import { type Format, type FormatChoice, type TableFormat, tableOf } from '../../3-syntax/format';
import { FORMAT_SAMPLE } from '../../3-syntax/recognise';
import { rowsIn } from '../../3-syntax/rows';
import { plainRecipe, type Reading, readingOf, type Step, type StepOf } from '../../5-recipe/recipe';
import { formatOf, headText } from '../../6-pipeline/general/read-table';
import type { Detection } from '../../7-analysis/detect/detection';
import { storedAs } from '../../7-analysis/detect/stored-as';
import { type ColumnList, columnNumbers } from './plan-format';

const FEWEST_ROWS = 3;

/** The parts of a file that are in the font. With none named, all of it is. */
export interface FontScope {
  columns?: ColumnList;
  format?: FormatChoice;
  separator?: string;
  englishHeader?: boolean;
  ranges?: ByteRange[];
}

/** The fonts use the usual separators as letters, so rows that merely tend to agree prove nothing. */
function isSurelyTable(source: ByteSource, read: Reading, table: TableFormat, scope: FontScope): boolean {
  if (scope.format === 'csv' || scope.separator || table.separator === '\t' || /\.csv$/i.test(source.name ?? ''))
    return true;
  const rows = [...rowsIn(headText(source, plainRecipe(read)), table, source.size <= FORMAT_SAMPLE)];
  const widths = rows
    .map(({ cells }) => cells.length)
    .filter((width, index) => width > 1 || rows[index].cells[0].value !== '');
  return widths.length >= FEWEST_ROWS && widths.every((width) => width === widths[0]);
}

function planColumns(
  source: ByteSource,
  read: Reading,
  table: TableFormat,
  scope: FontScope,
): StepOf<'font'>['columns'] {
  const { columns, englishHeader } = scope;
  return (
    columns && {
      numbers: columnNumbers(source, read, table, columns),
      separator: table.separator,
      header: englishHeader || columns.some((column) => typeof column === 'string'),
    }
  );
}

/** How to read a file that was typed in a font, whether it was then saved as bytes or as Unicode. */
export function planFont(
  source: ByteSource,
  font: FontName,
  scope: FontScope,
  detection: Detection,
): { read: Reading; steps: Step[]; swallowedSeparator?: string; inFont: { format?: Format } } {
  const read = readingOf(storedAs(detection));
  const found = formatOf(source, read, { choice: scope.columns ? 'csv' : scope.format, separator: scope.separator });
  const table = tableOf(found);
  const isDoubted = table && !scope.columns && !isSurelyTable(source, read, table, scope);
  const format = isDoubted ? undefined : found;
  const facts = { inFont: { format }, swallowedSeparator: isDoubted && !scope.ranges ? table.separator : undefined };
  if (read.encoding === 'windows-1252' && !format && !scope.ranges)
    return { ...facts, read: readingOf(font), steps: [] };
  const beyond = scope.ranges?.find(({ start }) => start >= source.size);
  if (beyond)
    throw new UserError(
      'usage',
      `The range from ${beyond.start} starts after the last of ${counted(source.size, 'byte')}.`,
    );
  return {
    ...facts,
    read,
    steps: [
      {
        kind: 'font',
        enabled: true,
        font,
        columns: table && planColumns(source, read, table, scope),
        only: scope.ranges,
      },
    ],
  };
}

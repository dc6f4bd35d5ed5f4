import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import { quoted } from '../../1-text/printable';
import type { FontName } from '../../2-codecs/fonts/font';
import { firstRows, guessSeparator, TABLE_SAMPLE } from '../../3-syntax/cells';
import { plainRecipe, type Reading, readingOf, type Step, type StepOf } from '../../5-recipe/recipe';
import { readText } from '../../6-pipeline/general/read-text';
import type { Detection } from '../../7-analysis/detect/detection';
import { storedAs } from '../../7-analysis/detect/stored-as';

/** The parts of a file that are in the font. With none named, all of it is. */
export interface FontScope {
  /** Numbers from 1, or names in the first row. */
  columns?: (number | string)[];
  separator?: string;
  englishHeader?: boolean;
  ranges?: ByteRange[];
}

function headOf(source: ByteSource, read: Reading): { text: string; whole: boolean } {
  const { text } = readText(source, plainRecipe(read), { start: 0, end: Math.min(source.size, TABLE_SAMPLE) });
  return { text, whole: source.size <= TABLE_SAMPLE };
}

function planColumns(source: ByteSource, read: Reading, scope: FontScope): StepOf<'font'>['columns'] {
  if (!scope.columns) return undefined;
  const { text, whole } = headOf(source, read);
  const separator = scope.separator ?? guessSeparator(text, whole) ?? ',';
  const rows = firstRows(text, separator, whole);
  const [header = []] = rows;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const numbers = scope.columns.map((column) => {
    const number = typeof column === 'number' ? column : header.findIndex((name) => name.trim() === column) + 1;
    if (number === 0)
      throw new UserError(
        'usage',
        `No column is named ${quoted(String(column))}. The first row has ${header.map(quoted).join(', ')}.`,
      );
    if (number > width && width > 0) {
      throw new UserError(
        'usage',
        `There is no column ${number}: split at ${quoted(separator)}, the table has ${counted(width, 'column')}.`,
      );
    }
    return number;
  });
  return {
    numbers,
    separator,
    header: scope.englishHeader || scope.columns.some((column) => typeof column === 'string'),
  };
}

/** The separator of a table that is read in a font from end to end. The fonts use all but the tab as letters. */
function swallowedSeparator(source: ByteSource, read: Reading, scope: FontScope): string | undefined {
  if (scope.columns || scope.ranges) return undefined;
  const { text, whole } = headOf(source, read);
  const separator = guessSeparator(text, whole);
  if (separator === undefined || separator === '\t') return undefined;
  const rows = firstRows(text, separator, whole).filter((row) => row.join('') !== '');
  const isTable =
    /\.csv$/i.test(source.name ?? '') || (rows.length > 1 && rows.every(({ length }) => length === rows[0].length));
  return isTable ? separator : undefined;
}

/** How to read a file that was typed in a font, whether it was then saved as bytes or as Unicode. */
export function planFont(
  source: ByteSource,
  font: FontName,
  scope: FontScope,
  detection: Detection,
): { read: Reading; steps: Step[]; swallowedSeparator?: string } {
  const read = readingOf(storedAs(detection));
  const swallowed = { swallowedSeparator: swallowedSeparator(source, read, scope) };
  if (read.encoding === 'windows-1252' && !scope.columns && !scope.ranges)
    return { read: readingOf(font), steps: [], ...swallowed };
  const beyond = scope.ranges?.find(({ start }) => start >= source.size);
  if (beyond)
    throw new UserError(
      'usage',
      `The range from ${beyond.start} starts after the last of ${counted(source.size, 'byte')}.`,
    );
  return {
    ...swallowed,
    read,
    steps: [{ kind: 'font', enabled: true, font, columns: planColumns(source, read, scope), only: scope.ranges }],
  };
}

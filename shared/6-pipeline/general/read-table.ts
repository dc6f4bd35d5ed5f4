// A table's rows and cells from any offset.

import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { startOf } from '../../1-text/edits/apply-edits';
import type { MappedText } from '../../1-text/mapped-text';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { type Format, type TableFormat, tableOf } from '../../3-syntax/format';
import { FORMAT_SAMPLE, type FormatHints, recogniseFormat } from '../../3-syntax/recognise';
import { columnNames, rowsIn, type TableRow } from '../../3-syntax/rows';
import { isMixed } from '../../5-recipe/reading';
import { plainRecipe, type Reading, type Recipe } from '../../5-recipe/recipe';
import { readText } from './read-text';
import { type Checkpoints, resumeAt } from './resume';
import { nelEndsLine } from './stretches';
import { syntaxAt } from './syntax-at';

/** A row that does not end within this many bytes of the range is given as far as it was read. */
const LONGEST_ROW = 4 * 1024 * 1024;
const FIRST_OVERRUN = 4096;

export interface TableStretch {
  /** After the recipe's steps. The ranges of rows and cells count its units, and it knows their bytes. */
  text: MappedText;
  rows: TableRow[];
  /** The rows' numbers mean nothing, because the text before them has not been read. */
  guessed: boolean;
}

export function headText(source: ByteSource, recipe: Recipe): string {
  return readText(source, recipe, { start: 0, end: Math.min(source.size, FORMAT_SAMPLE) }).text;
}

/** Most files are read in one encoding, and then the text needs no offsets, which spares a small job much of its time. */
function plainHead(source: ByteSource, read: Reading): string {
  if (isMixed(read) || read.recordLength) return headText(source, plainRecipe(read));
  const codec = getCodec(read.encoding);
  const bytes = readRange(source, 0, FORMAT_SAMPLE);
  return (codec.family === 'utf-8' ? Buffer.from(bytes).toString() : decodeAll(codec, bytes)).replace(/^\ufeff/, '');
}

/** Undefined means plain text. */
export function formatOf(source: ByteSource, read: Reading, hints: FormatHints = {}): Format | undefined {
  if (hints.choice === 'text' || (read.recordLength && (hints.choice ?? 'auto') === 'auto')) return undefined;
  const whole = source.size <= FORMAT_SAMPLE;
  return recogniseFormat(plainHead(source, read), whole, {
    fileName: source.name,
    nelEndsLine: nelEndsLine(read),
    ...hints,
  });
}

/** As they read after the recipe's steps. Empty unless the file is a table with a header. */
export function namesOfColumns(source: ByteSource, recipe: Recipe): string[] {
  const table = tableOf(recipe.format);
  return table ? columnNames(headText(source, recipe), table) : [];
}

/** The rows that start in a range, each whole. */
export function readRows(
  source: ByteSource,
  recipe: Recipe,
  table: TableFormat,
  range: ByteRange,
  checkpoints?: Checkpoints,
): TableStretch {
  const start = resumeAt(source, recipe.read, range.start, checkpoints).offset;
  const { state, guessed } = syntaxAt(source, recipe.read, table, start, checkpoints);
  for (let overrun = FIRST_OVERRUN; ; overrun *= 4) {
    const end = Math.min(source.size, range.end + overrun);
    const text = readText(source, recipe, { start, end }, { checkpoints });
    const isLast = end === source.size || overrun >= LONGEST_ROW;
    const all = [...rowsIn(text.text, table, isLast, state)];
    const rows = all.filter(({ from }) => startOf(text, from) >= range.start && startOf(text, from) < range.end);
    const last = all.at(-1);
    if (isLast || (last && startOf(text, last.to) >= range.end)) return { text, rows, guessed };
  }
}

import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { indexAfter } from '../../1-text/caret';
import { startOf } from '../../1-text/edits/apply-edits';
import { UserError } from '../../1-text/errors';
import { indexAtOffset, type MappedText, sliceText } from '../../1-text/mapped-text';
import { type TableFormat, tableOf } from '../../3-syntax/format';
import { rowsIn, type TableRow } from '../../3-syntax/rows';
import type { Recipe } from '../../5-recipe/recipe';
import { readRows } from '../../6-pipeline/general/read-table';
import { readWithContext } from '../../6-pipeline/general/read-text';
import type { Checkpoints } from '../../6-pipeline/general/resume';
import type { Change } from '../../6-pipeline/general/text-stream';

export const FIRST_STRETCH = 4096;
/** How far the start of a row is looked for. */
export const ROW_REACH: number = 4 * 1024 * 1024;

/** Whole rows after the recipe's steps, and their bytes. */
export interface Rows extends ByteRange {
  /** The rows' text with its context. */
  mapped: MappedText;
  /** The rows' text alone, in which they count their units. It starts at unit `from` of `mapped`. */
  text: MappedText;
  from: number;
  rows: TableRow[];
  /** How many rows come before these, if that is known. */
  rowsBefore?: number;
  changes: Change[];
}

/** Reads a table from any offset. The source says where rows start, since a step may add or remove quotes. */
export class TableReader {
  readonly table: TableFormat;

  constructor(
    readonly source: ByteSource,
    readonly recipe: Recipe,
    private readonly checkpoints?: Checkpoints,
  ) {
    const table = tableOf(recipe.format);
    if (!table) throw new UserError('usage', 'The file is not read as a table.');
    this.table = table;
  }

  /** The source's row that holds an offset. Undefined if its start is out of reach. */
  rowAround(offset: number): ByteRange | undefined {
    for (let reach = FIRST_STRETCH / 4; reach <= ROW_REACH; reach *= 4) {
      const start = Math.max(0, offset - reach);
      const { text, rows } = this.sourceRows({ start, end: Math.min(offset + 1, this.source.size) });
      const last = rows.at(-1);
      if (last) return { start: last.number === 1 ? 0 : startOf(text, last.from), end: startOf(text, last.to) };
      if (start === 0) return { start, end: offset + 1 };
    }
    return undefined;
  }

  /** The rows that start in a range. Undefined if none does. */
  read(starting: ByteRange): Rows | undefined {
    const { source, recipe, checkpoints } = this;
    const own = this.sourceRows(starting);
    const [first, last] = [own.rows.at(0), own.rows.at(-1)];
    if (!first || !last) return undefined;
    const range = { start: first.number === 1 ? 0 : startOf(own.text, first.from), end: startOf(own.text, last.to) };
    const changes: Change[] = [];
    const mapped = readWithContext(source, recipe, range, { checkpoints, onChange: (change) => changes.push(change) });
    const from = indexAtOffset(mapped, range.start);
    const text = sliceText(mapped, from, indexAfter(mapped, range));
    const rows = [...rowsIn(text.text, this.table, true)];
    return { ...range, mapped, text, from, rows, rowsBefore: own.guessed ? undefined : first.number - 1, changes };
  }

  /** The row of the source that holds an offset, as the steps have left it. */
  readAt(offset: number): Rows | undefined {
    const start = this.rowAround(offset)?.start;
    // The first row starts behind a BOM.
    return start === undefined ? undefined : this.read({ start, end: Math.max(offset + 1, start === 0 ? 5 : 0) });
  }

  private sourceRows(starting: ByteRange): ReturnType<typeof readRows> {
    return readRows(this.source, { ...this.recipe, steps: [] }, this.table, starting, this.checkpoints);
  }
}

/** The bytes of a row's or a cell's units. */
export function bytesOf(text: MappedText, { from, to }: { from: number; to: number }): ByteRange {
  const start = startOf(text, from);
  return { start, end: to > from ? text.ends[to - 1] : start };
}

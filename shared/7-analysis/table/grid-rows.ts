import type { ByteRange } from '../../1-text/byte-source';
import { indexAtOffset } from '../../1-text/mapped-text';
import type { TableFormat } from '../../3-syntax/format';
import type { TableCell } from '../../3-syntax/rows';
import { editedRanges } from '../../5-recipe/byte-edits';
import { changedRanges } from '../../6-pipeline/general/changed-ranges';
import { listSightings } from '../findings/list-findings';
import { MARKS, type Mark, markOf } from '../findings/marks';
import { doubterOf, type InspectionPlan } from '../findings/plan';
import { type GridRow, LONGEST_VALUE, MAX_COLUMNS } from './grid';
import { bytesOf, type Rows, type TableReader } from './table-reader';

const codeOf = (mark: Mark): number => MARKS.indexOf(mark) + 1;
const MILDEST_FINDING = codeOf('warning');

/** The mark of each unit of the rows' text. */
function markUnits({ source, recipe }: TableReader, rows: Rows, plan?: InspectionPlan): Uint8Array {
  const { mapped, text, from: first } = rows;
  const marks = new Uint8Array(text.text.length);
  const mark = (from: number, to: number, code: number): void => {
    for (let at = Math.max(0, from); at < Math.min(to, marks.length); at++) marks[at] = Math.max(marks[at], code);
  };
  const markBytes = ({ start, end }: ByteRange, code: number): void => {
    let to = indexAtOffset(text, end);
    // Inserted text has no bytes.
    while (text.ends[to] <= end) to++;
    mark(indexAtOffset(text, start), to, code);
  };
  const { changed, guessed } = changedRanges(mapped, rows, recipe, rows.changes);
  for (const range of [...changed, ...editedRanges(recipe.byteEdits)]) markBytes(range, codeOf('changed'));
  for (const range of guessed) markBytes(range, codeOf('guessed'));
  const doubter = plan && doubterOf(plan, source, recipe);
  const range = { start: rows.start, end: rows.end < source.size ? rows.end : rows.end + 1 };
  for (const { type, place, describe } of listSightings(mapped, range, { reading: recipe.read, plan, doubter })) {
    if (place) mark(place.from - first, place.to - first, codeOf(markOf(type)));
    else {
      const { offset, length } = describe();
      markBytes({ start: offset, end: offset + length }, codeOf(markOf(type)));
    }
  }
  return marks;
}

/** Calls back with the unit of the text that each unit of a cell's value comes from. */
function traceValue(text: string, cell: TableCell, quote: string, visit: (unit: number) => void): void {
  const { from, to, value, quoted } = cell;
  let at = quoted ? text.indexOf(quote, from) + 1 : to - value.length;
  for (let index = 0; index < Math.min(value.length, LONGEST_VALUE); index++) {
    while (at < to - 1 && text[at] !== value[index]) at++;
    visit(at++);
  }
}

function gridRow({ text, rows, rowsBefore }: Rows, index: number, marks: Uint8Array, table: TableFormat): GridRow {
  const row = rows[index];
  const cells = row.cells.slice(0, MAX_COLUMNS);
  const number = rowsBefore === undefined ? undefined : rowsBefore + row.number;
  const worst = marks.subarray(row.from, row.to).reduce((most, code) => Math.max(most, code), 0);
  const values = cells.map(({ value }) => value.slice(0, LONGEST_VALUE));
  const joined = values.join('');
  const shown: GridRow = {
    ...bytesOf(text, row),
    number,
    isHeader: table.header && number === table.firstRow,
    hasFindings: worst >= MILDEST_FINDING,
    starts: new Float64Array(cells.length),
    ends: new Float64Array(cells.length),
    text: joined,
    valueEnds: new Uint32Array(cells.length),
    marks: new Uint8Array(worst > 0 ? joined.length : 0),
    distances: new Uint32Array(worst > 0 ? joined.length : 0),
  };
  let done = 0;
  cells.forEach((cell, column) => {
    ({ start: shown.starts[column], end: shown.ends[column] } = bytesOf(text, cell));
    let at = done;
    done += values[column].length;
    shown.valueEnds[column] = done;
    if (worst === 0) return;
    traceValue(text.text, cell, table.quote, (unit) => {
      shown.marks[at] = marks[unit];
      shown.distances[at++] = text.starts[unit] - shown.start;
    });
  });
  return shown;
}

/** The rows that start in a range, with their marks. Without a plan, only single characters are judged. */
export function gridRows(reader: TableReader, starting: ByteRange, plan?: InspectionPlan): GridRow[] {
  const rows = reader.read(starting);
  if (!rows) return [];
  const marks = markUnits(reader, rows, plan);
  return rows.rows.map((_, index) => gridRow(rows, index, marks, reader.table));
}

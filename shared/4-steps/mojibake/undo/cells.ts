import type { ByteTable } from './byte-table';
import { REPLACEMENT } from './piece';

/** A character that the misreading cannot have produced. */
export const FOREIGN = -1;
/** A character that a program put in place of bytes that it could not read. */
export const LOST = -2;
/** Either itself, or such a character. */
export const QUESTION_MARK = 0x3f;

/** The bytes behind a line's characters, one to a cell. */
export interface Cells {
  length: number;
  /** Bytes, FOREIGN or LOST. A few FOREIGN follow the last. */
  bytes: Int16Array;
  /** For each cell, and for the end, how many units of the line begin before it. */
  before: Int32Array;
}

const PADDING = 8;
/** Windows writes a katakana middle dot for bytes that are not Shift_JIS. */
const SHIFT_JIS_DEFAULT = 0x30fb;

const EURO = 0x20ac;
const PAIRED_EURO = 0xa2e3;

/** GBK reads both 80 and A2 E3 as €. In UTF-8 only the second can stand between two trail bytes. */
function isPairedEuro(byteBefore: number, codeAfter: number): boolean {
  return byteBefore >> 6 === 2 && codeAfter >> 14 === 2;
}

let cells: Cells = { length: 0, bytes: new Int16Array(0), before: new Int32Array(0) };

/** The result is overwritten by the next call. */
export function cellsOf(line: string, { codes, name }: ByteTable): Cells {
  const room = 2 * line.length + PADDING;
  if (cells.bytes.length < room)
    cells = { length: 0, bytes: new Int16Array(2 * room), before: new Int32Array(2 * room) };
  const { bytes, before } = cells;
  const lostMark = name === 'shift_jis' ? SHIFT_JIS_DEFAULT : REPLACEMENT;
  let length = 0;
  for (let index = 0; index < line.length; index++) {
    const unit = line.charCodeAt(index);
    let code = unit < 0x80 ? unit : codes[unit] || FOREIGN;
    if (unit === REPLACEMENT || unit === lostMark) code = LOST;
    if (unit === EURO && name === 'gbk' && isPairedEuro(bytes[length - 1], codes[line.charCodeAt(index + 1)]))
      code = PAIRED_EURO;
    before[length] = index;
    if (code > 0xff) {
      bytes[length++] = code >> 8;
      before[length] = index + 1;
      code &= 0xff;
    }
    bytes[length++] = code;
  }
  for (let cell = length; cell < length + PADDING; cell++) {
    bytes[cell] = FOREIGN;
    before[cell] = line.length + cell - length;
  }
  cells.length = length;
  return cells;
}

/** Whether a character of the line begins at this cell. */
export function beginsCharacter({ before }: Cells, cell: number): boolean {
  return before[cell + 1] > before[cell];
}

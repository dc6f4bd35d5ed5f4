// What the seven-bit encodings share.
import type { CodeBook } from '../base/code-book';

export const ESC = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;

/** A byte of a 94 × 94 set. */
export const isGraphic = (byte: number): boolean => byte >= 0x21 && byte <= 0x7e;

export const isShiftControl = (byte: number): boolean => byte === ESC || byte === SHIFT_OUT || byte === SHIFT_IN;

/** Adds ASCII without the three controls that ISO 2022 would read as shifts. */
export function sevenBitBook(book: CodeBook): CodeBook {
  for (let byte = 1; byte < 0x80; byte++) if (!isShiftControl(byte)) book.add(byte, byte);
  return book;
}

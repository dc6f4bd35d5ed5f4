import type { ByteRange } from './byte-source';
import { indexAtOffset, type MappedText } from './mapped-text';

/**
 * A place between two characters. Typed text has no bytes of its own, so several characters may start at one offset:
 * `units` says how many UTF-16 units of them lie before the caret.
 */
export interface Caret {
  offset: number;
  units: number;
}

/** The text between two carets. */
export interface Span {
  from: Caret;
  to: Caret;
}

/** The caret before unit `index` of a text whose bytes end at `end`. */
export function caretAt(mapped: MappedText, index: number, end: number): Caret {
  const offset = mapped.starts[index] ?? end;
  return { offset, units: index - indexAtOffset(mapped, offset) };
}

export function indexOfCaret(mapped: MappedText, { offset, units }: Caret): number {
  return Math.min(indexAtOffset(mapped, offset) + units, indexAtOffset(mapped, offset + 1));
}

export function isBefore(first: Caret, second: Caret): boolean {
  return first.offset < second.offset || (first.offset === second.offset && first.units < second.units);
}

/** The index after the text of a range. Text that was typed at the end of the file belongs to the last range. */
export function indexAfter(mapped: MappedText, { end }: ByteRange): number {
  const { length } = mapped.text;
  return mapped.ends[length - 1] <= end ? length : indexAtOffset(mapped, end);
}

export function countCodePoints(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

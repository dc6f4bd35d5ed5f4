import type { ByteRange } from '../../1-text/byte-source';
import type { TextEdit } from '../../1-text/edits/edit-finder';
import { indexAtOffset, type MappedText } from '../../1-text/mapped-text';

/** The units that start in a range, with what was inserted at its end. */
export function unitsIn(mapped: MappedText, { start, end }: ByteRange): { from: number; to: number } {
  let to = indexAtOffset(mapped, end);
  while (to < mapped.text.length && mapped.ends[to] <= end) to++;
  return { from: indexAtOffset(mapped, start), to };
}

/** Puts typed text in a range. `reached` is where the bytes of the text before `mapped` end. */
export function typedEdit(mapped: MappedText, range: ByteRange, text: string, reached = 0): TextEdit {
  const { from, to } = unitsIn(mapped, range);
  // Under another reading, a character may lie across either edge of the range.
  const start = Math.max(range.start, mapped.ends[from - 1] ?? reached);
  return { from, to, text, bytes: { start, end: Math.max(start, range.end, mapped.ends[to - 1] ?? 0) } };
}

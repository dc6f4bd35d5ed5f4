import type { ByteRange } from '../../shared/1-text/byte-source';
import { indexAtOffset, type MappedText } from '../../shared/1-text/mapped-text';
import { continuesAt } from '../../shared/7-analysis/findings/walk-text';

export interface Character extends ByteRange {
  /** Its first UTF-16 unit in the text. */
  index: number;
  /** One code point, one malformed sequence, or all that a step made of the same bytes. */
  text: string;
}

/** The first unit whose bytes end after `offset`, or the text's length if there is none. */
export function indexHolding(mapped: MappedText, offset: number): number {
  let index = indexAtOffset(mapped, offset + 1);
  while (index > 0 && mapped.ends[index - 1] > offset) index--;
  return index;
}

function joinsPrevious({ text, starts, ends }: MappedText, index: number): boolean {
  if (index <= 0 || index >= text.length) return false;
  return starts[index] < ends[index - 1] || (text[index] !== '\n' && continuesAt(text, index));
}

/** The character that a byte belongs to. A BOM, a shift sequence and removed text belong to none. */
export function characterAt(mapped: MappedText, offset: number): Character | undefined {
  let index = indexHolding(mapped, offset);
  if (index === mapped.text.length || mapped.starts[index] > offset) return undefined;
  let to = index + 1;
  while (joinsPrevious(mapped, index)) index--;
  while (joinsPrevious(mapped, to)) to++;
  return { index, start: mapped.starts[index], end: mapped.ends[to - 1], text: mapped.text.slice(index, to) };
}

/**
 * Text that knows its bytes: UTF-16 unit `i` came from the bytes `starts[i]` to `ends[i]`.
 * Both arrays are as long as the text and never decrease. The halves of a surrogate pair share a range.
 * Bytes that could not be decoded stay in the text as markers: see invalid-bytes.ts.
 */
export interface MappedText {
  readonly text: string;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

export const NO_TEXT: MappedText = { text: '', starts: new Float64Array(0), ends: new Float64Array(0) };

export function sliceText({ text, starts, ends }: MappedText, from: number, to: number = text.length): MappedText {
  return { text: text.slice(from, to), starts: starts.subarray(from, to), ends: ends.subarray(from, to) };
}

export function joinTexts(parts: readonly MappedText[]): MappedText {
  const filled = parts.filter((part) => part.text !== '');
  if (filled.length <= 1) return filled[0] ?? NO_TEXT;
  const text = filled.map((part) => part.text).join('');
  const starts = new Float64Array(text.length);
  const ends = new Float64Array(text.length);
  let length = 0;
  for (const part of filled) {
    starts.set(part.starts, length);
    ends.set(part.ends, length);
    length += part.text.length;
  }
  return { text, starts, ends };
}

/** The index of the first unit that starts at or after `offset`, or the text's length if none does. */
export function indexAtOffset({ starts }: MappedText, offset: number): number {
  return firstFrom(starts, offset);
}

/** The index of the first of sorted numbers that is `least` or more, or their count. */
export function firstFrom(sorted: ArrayLike<number>, least: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

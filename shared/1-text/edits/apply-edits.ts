import type { MappedText } from '../mapped-text';
import type { TextEdit } from './edit-finder';

/** Below this many units a loop copies faster than making the views that `set` needs. */
const SHORT_COPY = 32;

/** Applies edits, which are in order and apart, and keeps every character linked to its bytes. */
export function applyEdits(source: MappedText, edits: readonly TextEdit[]): MappedText {
  if (edits.length === 0) return source;
  const size = edits.reduce((sum, edit) => sum + edit.text.length - (edit.to - edit.from), source.text.length);
  const starts = new Float64Array(size);
  const ends = new Float64Array(size);
  let text = '';
  let length = 0;

  const copy = (from: number, to: number): void => {
    text += source.text.slice(from, to);
    if (to - from > SHORT_COPY) {
      starts.set(source.starts.subarray(from, to), length);
      ends.set(source.ends.subarray(from, to), length);
      length += to - from;
      return;
    }
    for (let index = from; index < to; index++, length++) {
      starts[length] = source.starts[index];
      ends[length] = source.ends[index];
    }
  };
  const link = (units: number, from: number, to: number): void => {
    const start = startOf(source, from);
    const end = to > from ? source.ends[to - 1] : start;
    for (const stop = length + units; length < stop; length++) {
      starts[length] = start;
      ends[length] = end;
    }
  };

  let copied = 0;
  for (const edit of edits) {
    copy(copied, edit.from);
    text += edit.text;
    if (edit.bytes) {
      starts.fill(edit.bytes.start, length, length + edit.text.length);
      ends.fill(edit.bytes.end, length, length + edit.text.length);
      length += edit.text.length;
    } else if (edit.widths) {
      let from = edit.from;
      let unit = 0;
      for (const width of edit.widths) {
        const units = (edit.text.codePointAt(unit) ?? 0) > 0xffff ? 2 : 1;
        link(units, from, from + width);
        unit += units;
        from += width;
      }
    } else link(edit.text.length, edit.from, edit.to);
    copied = edit.to;
  }
  copy(copied, source.text.length);
  return { text, starts, ends };
}

/** The offset of the place before unit `index`, which may be the end of the text. */
export function startOf({ starts, ends }: MappedText, index: number): number {
  return index < starts.length ? starts[index] : (ends[index - 1] ?? 0);
}

import type { ByteRange } from '../../1-text/byte-source';
import type { EditFinder } from '../../1-text/edits/edit-finder';
import { typedEdit } from './typed-edit';

/** An insertion has no character to be found by, so it is made by the reader whose `extent` holds its place. */
export function typedFinder(range: ByteRange, text: string, extent?: ByteRange): EditFinder {
  let isDone = extent !== undefined && extent.start > range.start;
  let reached = 0;
  return {
    find(mapped, final) {
      const { length } = mapped.text;
      if (isDone) return { edits: [], settled: length };
      const edit = typedEdit(mapped, range, text, reached);
      if (edit.to === length && !final) {
        reached = mapped.ends[edit.from - 1] ?? reached;
        return { edits: [], settled: edit.from };
      }
      isDone = true;
      return { edits: extent && extent.end < range.start ? [] : [edit], settled: length };
    },
  };
}

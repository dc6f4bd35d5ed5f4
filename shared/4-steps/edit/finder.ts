import type { ByteRange } from '../../1-text/byte-source';
import type { EditFinder } from '../../1-text/edits/edit-finder';
import { indexAtOffset } from '../../1-text/mapped-text';

/** Puts the user's text in place of the characters that start in the step's range. */
export function typedEditFinder(range: ByteRange, text: string): EditFinder {
  return {
    find(mapped, final) {
      const { length } = mapped.text;
      const from = indexAtOffset(mapped, range.start);
      const to = indexAtOffset(mapped, range.end);
      if (to === length && !final) return { edits: [], settled: from };
      return { edits: from < to ? [{ from, to, text }] : [], settled: length };
    },
  };
}

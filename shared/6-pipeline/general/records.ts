import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import { indexAtOffset } from '../../1-text/mapped-text';

/** Puts a line feed after each record of `length` bytes. It shares the bytes of the record's last character. */
export function recordsFinder(length: number): EditFinder {
  return {
    find(mapped) {
      const { text, starts, ends } = mapped;
      const edits: TextEdit[] = [];
      for (let index = 0; index < text.length; ) {
        const recordEnd = (Math.floor(starts[index] / length) + 1) * length;
        index = indexAtOffset(mapped, recordEnd);
        if (ends[index - 1] >= recordEnd) edits.push({ from: index - 1, to: index, text: `${text[index - 1]}\n` });
      }
      return { edits, settled: text.length };
    },
  };
}

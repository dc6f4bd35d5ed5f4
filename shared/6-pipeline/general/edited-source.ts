import type { ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { placeEdits } from '../../5-recipe/byte-edits';
import type { ByteEdit } from '../../5-recipe/recipe';

/** The bytes as they are after the user's edits. The source itself is only read. */
export function editedSource(source: ByteSource, edits: readonly ByteEdit[]): ByteSource {
  if (edits.length === 0) return source;
  const placed = placeEdits(edits);
  const last = placed[placed.length - 1];
  if (last.original.end > source.size) throw new UserError('usage', 'A byte edit lies past the end of the file.');
  const size = last.end + source.size - last.original.end;
  return {
    size,
    name: source.name,
    readInto(target, offset) {
      const stop = Math.min(size, offset + target.length);
      let at = offset;
      let shift = 0;
      const copyOriginal = (upTo: number): void => {
        if (at < upTo) at += source.readInto(target.subarray(at - offset, upTo - offset), at - shift);
      };
      for (const edit of placed) {
        copyOriginal(Math.min(stop, edit.start));
        if (at >= stop) break;
        if (at < edit.end) {
          const part = edit.bytes.subarray(at - edit.start, stop - edit.start);
          target.set(part, at - offset);
          at += part.length;
        }
        shift = edit.end - edit.original.end;
      }
      copyOriginal(stop);
      return at - offset;
    },
  };
}

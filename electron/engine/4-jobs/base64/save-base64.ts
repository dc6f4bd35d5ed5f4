import type { ByteRange, ByteSource } from '../../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { writeAtomically } from '../../1-files/atomic-write';
import { sourceOf } from '../../1-files/open-file';
import type { TaskParams } from '../../2-threads/task';
import { type Pieces, writePieces } from './write-base64';

/** Writes what a document, or a range of it, turns into to a place that the user has agreed to replace. */
export function savePieces(
  { doc, recipe, range, place }: TaskParams<'decodeBase64'>,
  piecesOf: (source: ByteSource, range: ByteRange) => Pieces,
  context: TaskContext,
): Promise<number> {
  const source = sourceOf(doc, recipe.byteEdits);
  const within = range ?? { start: 0, end: source.size };
  return writeAtomically(
    place,
    {
      sources: [doc],
      overwrite: true,
      write: (output) => writePieces(piecesOf(source, within), within, output, context),
    },
    context,
  );
}

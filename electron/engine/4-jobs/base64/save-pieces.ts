import type { ByteRange, ByteSource } from '../../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Mismatch } from '../../../../shared/6-pipeline/verify/find-mismatch';
import { type FileOutput, writeAtomically } from '../../1-files/atomic-write';
import { sourceOf } from '../../1-files/open-file';
import { writtenTo } from '../../1-files/output';
import type { TaskParams } from '../../2-threads/task';
import { findByteMismatch } from '../../3-convert/verify-bytes';
import { failVerification } from '../../3-convert/verify-output';
import { bytesIn, type Pieces, writePieces } from './write-base64';

export interface Maker {
  piecesOf(source: ByteSource, range: ByteRange): Pieces;
  /** By default the file is compared with the pieces, which are made once more. */
  compare?(written: ByteSource, source: ByteSource, range: ByteRange): Mismatch | undefined;
}

/** Writes and verifies what a document, or a range of it, turns into, at a place that the user has agreed to replace. */
export function savePieces(
  { doc, recipe, range, place }: TaskParams<'decodeBase64'>,
  { piecesOf, compare }: Maker,
  context: TaskContext,
): Promise<number> {
  const source = sourceOf(doc, recipe.byteEdits);
  const within = range ?? { start: 0, end: source.size };
  const write = (output: FileOutput): number => {
    const size = writePieces(piecesOf(source, within), within, output, context);
    const written = writtenTo(output);
    const mismatch = compare
      ? compare(written, source, within)
      : findByteMismatch(written, bytesIn(piecesOf(source, within)), context);
    return mismatch ? failVerification(output, mismatch, [doc]) : size;
  };
  return writeAtomically(place, { sources: [doc], overwrite: true, write }, context);
}

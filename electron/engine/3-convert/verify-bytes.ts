// Verifying output that is copied or computed as bytes, with no text to decode.
import { type ByteSource, readRange } from '../../../shared/1-text/byte-source';
import { hexByte } from '../../../shared/1-text/notation';
import type { TaskContext, Watch } from '../../../shared/1-text/task-context';
import type { Mismatch } from '../../../shared/6-pipeline/verify/find-mismatch';
import { type FileOutput, writeAtomically } from '../1-files/atomic-write';
import type { Document } from '../1-files/open-file';
import { writeOutput, writtenTo } from '../1-files/output';
import { failVerification } from './verify-output';

function describeAt(bytes: Uint8Array, index: number): string {
  return index < bytes.length ? `the byte ${hexByte(bytes[index])}` : 'the end';
}

/** The first place where a source is not these pieces, one after another. */
export function findByteMismatch(source: ByteSource, pieces: Iterable<Uint8Array>, watch: Watch): Mismatch | undefined {
  let offset = 0;
  for (const meant of pieces) {
    watch.signal.throwIfAborted();
    const found = readRange(source, offset, offset + meant.length);
    if (Buffer.compare(found, meant) !== 0) {
      const index = meant.findIndex((byte, at) => byte !== found[at]);
      return { offset: offset + index, found: describeAt(found, index), meant: describeAt(meant, index) };
    }
    offset += meant.length;
    watch.progress({ done: offset, total: source.size, verifying: true });
  }
  const rest = readRange(source, offset, offset + 1);
  return rest.length > 0 ? { offset, found: describeAt(rest, 0), meant: 'the end' } : undefined;
}

/** Throws unless the temporary file holds just these bytes. They should come afresh from `sources`. */
export function verifyBytes(
  output: FileOutput,
  meant: Iterable<Uint8Array>,
  sources: readonly Document[],
  watch: Watch,
): void {
  const mismatch = findByteMismatch(writtenTo(output), meant, watch);
  if (mismatch) failVerification(output, mismatch, sources);
}

/** Writes a small file to a place that the user has agreed to replace. */
export function saveVerified(
  path: string,
  bytes: Uint8Array,
  sources: Document[],
  context: TaskContext,
): Promise<void> {
  const write = (output: FileOutput): void => {
    writeOutput(output, bytes, 0);
    verifyBytes(output, [bytes], sources, context);
  };
  return writeAtomically(path, { sources, overwrite: true, write }, context);
}

import { type ByteRange, type ByteSource, readRange } from '../../../../shared/1-text/byte-source';
import { NO_TEXT } from '../../../../shared/1-text/mapped-text';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { streamText } from '../../../../shared/6-pipeline/general/read-text';
import { Base64Decoder } from '../../../../shared/7-analysis/base64/decoder';
import { Base64Encoder, type Base64Style } from '../../../../shared/7-analysis/base64/encoder';
import { type Output, writeOutput } from '../../1-files/output';

const CHUNK_SIZE = 96 * 1024;

/** Output, and the offset in the source that it reaches to. */
export type Pieces = Iterable<[bytes: Uint8Array, reached: number]>;

export function* bytesIn(pieces: Pieces): Generator<Uint8Array> {
  for (const [bytes] of pieces) yield bytes;
}

export function* encodedPieces(source: ByteSource, { start, end }: ByteRange, style: Base64Style): Pieces {
  const encoder = new Base64Encoder(style);
  for (let offset = start; offset < end; offset += CHUNK_SIZE) {
    const reached = Math.min(end, offset + CHUNK_SIZE);
    yield [encoder.push(readRange(source, offset, reached), reached === end), reached];
  }
}

/** The Base64 is read as text, so it may be in any encoding, and the recipe's steps can clean it first. */
export function* decodedPieces(source: ByteSource, range: ByteRange, recipe: Recipe): Pieces {
  const decoder = new Base64Decoder();
  for (const text of streamText(source, recipe, range)) {
    if (text.text !== '') yield [decoder.push(text, false), text.starts[0]];
  }
  yield [decoder.push(NO_TEXT, true), range.end];
}

/** Returns the number of bytes written. */
export function writePieces(pieces: Pieces, { start, end }: ByteRange, output: Output, context: TaskContext): number {
  let written = 0;
  for (const [bytes, reached] of pieces) {
    context.signal.throwIfAborted();
    writeOutput(output, bytes, written);
    written += bytes.length;
    context.progress({ done: reached - start, total: end - start });
  }
  return written;
}

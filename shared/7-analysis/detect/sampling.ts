import { type ByteRange, type ByteSource, readRange } from '../../1-text/byte-source';
import { isContinuation, isUtf8Within } from '../../1-text/utf8';
import { BLOCK_SIZE, type Block, blocksOf, endsCharacter, isSeparator } from '../../6-pipeline/mixed/blocks';

const SAMPLES = 16;
const SAMPLE_SIZE = 48 * 1024;
const EDGE_REACH = 1024;
/** A file up to this size is always read whole. */
export const SMALL_FILE = BLOCK_SIZE + SAMPLES * SAMPLE_SIZE;

export interface DetectOptions {
  /** Read as much as a final answer takes, rather than samples. */
  thorough: boolean;
  /** May throw to cancel. */
  onProgress?: (done: number, total: number) => void;
}

/** The next place where a line starts, or else a word or a character, so that a cut counts against nothing. */
function boundaryFrom(source: ByteSource, offset: number): number {
  const bytes = readRange(source, offset, offset + EDGE_REACH);
  if (offset + bytes.length === source.size) return source.size;
  const after = bytes.indexOf(0x0a) + 1 || bytes.findIndex(isSeparator) + 1 || bytes.findIndex(endsCharacter) + 1;
  const character = bytes.findIndex((byte) => !isContinuation(byte));
  return offset + (after || Math.max(0, character));
}

/** In double-byte text with no ASCII, nothing near an offset tells a first byte from a second. */
function mayBeOutOfStep(source: ByteSource, offset: number): boolean {
  const bytes = readRange(source, offset - EDGE_REACH, offset);
  return !bytes.some(endsCharacter) && !isUtf8Within(bytes);
}

/** The head, and samples spread from there to the very end. */
function samplesOf(source: ByteSource, { start, end }: ByteRange): ByteRange[] {
  const boundary = (offset: number): number => Math.min(end, boundaryFrom(source, offset));
  const step = (end - start - BLOCK_SIZE) / SAMPLES;
  const spread = Array.from({ length: SAMPLES }, (_, index) => {
    const last = start + BLOCK_SIZE + Math.round(step * (index + 1));
    return { start: boundary(last - SAMPLE_SIZE), end: boundary(last) };
  });
  const head = { start, end: boundary(start + BLOCK_SIZE) };
  if (!mayBeOutOfStep(source, head.end)) return [head, ...spread];
  // The head has such text too, and is read in step.
  return [head, ...spread.filter((sample) => !mayBeOutOfStep(source, sample.start))];
}

/** The blocks of the ranges that `options` ask to be read. */
export function* blocksToRead(
  source: ByteSource,
  ranges: readonly ByteRange[],
  options: DetectOptions,
): Generator<Block> {
  for (const range of ranges) {
    const whole = options.thorough || range.end - range.start <= SMALL_FILE;
    for (const part of whole ? [range] : samplesOf(source, range)) {
      for (const block of blocksOf(source, part)) {
        if (block.offset > 0) options.onProgress?.(block.offset, source.size);
        yield block;
      }
    }
  }
}

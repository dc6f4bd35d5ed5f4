import { type ByteSource, readRange } from '../../1-text/byte-source';
import type { ResumePoint } from '../../2-codecs/base/codec';
import type { Reading } from '../../5-recipe/recipe';
import { SourceDecoder } from './source-decoder';
import { stretchAt, stretchesOf } from './stretches';
import type { SyntaxMarks } from './syntax-follower';

/** Gives a resume point at or before an offset, if the scan has left one nearby. */
export type Checkpoints = ((offset: number) => ResumePoint | undefined) & { syntax?: SyntaxMarks };

const FIRST_LOOK = 256;
const NEAR = 4096;
const DECODE_STEP = 64 * 1024;
const LONGEST_LOOK = 16 * 1024 * 1024;

/**
 * A point at or before `offset` from which decoding gives the same text as from the start. Only if 16 MB hold no
 * such point and no checkpoint is near is it a guess; the scan and the export run in order and never depend on one.
 */
export function resumeBefore(
  source: ByteSource,
  reading: Reading,
  offset: number,
  checkpoints?: Checkpoints,
): ResumePoint {
  const { start, codec } = stretchAt(stretchesOf(reading), offset);
  const checkpoint = checkpoints?.(offset);
  const known = checkpoint && checkpoint.offset > start ? checkpoint : { offset: start, state: 0 };
  for (let look = FIRST_LOOK; look <= LONGEST_LOOK; look *= 16) {
    const from = offset - look;
    if (from <= known.offset) return known;
    const point = codec.lastResumePoint(readRange(source, from, offset), from - start);
    if (point) return { offset: start + point.offset, state: point.state };
  }
  return { offset: offset - ((offset - start) % 4), state: 0 };
}

/** Whether the bytes just before an offset show where to resume, so that nothing further back has to be read first. */
export function resumesNear(source: ByteSource, reading: Reading, offset: number): boolean {
  const { start, codec } = stretchAt(stretchesOf(reading), offset);
  const from = offset - NEAR;
  return from <= start || codec.lastResumePoint(readRange(source, from, offset), from - start) !== undefined;
}

/** The last point at or before `offset` that a decoder coming from the start of the file would name. */
export function resumeAt(source: ByteSource, reading: Reading, offset: number, checkpoints?: Checkpoints): ResumePoint {
  const from = resumeBefore(source, reading, offset, checkpoints);
  const decoder = new SourceDecoder(reading, from);
  for (let at = from.offset; at < offset; at += DECODE_STEP) {
    decoder.decode(readRange(source, at, Math.min(offset, at + DECODE_STEP)), false);
  }
  return decoder.resumePoint();
}

import { createHash } from 'node:crypto';
import { readRange } from '../../../shared/1-text/byte-source';
import { assertUnchanged, sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

const SAMPLES = 128;
const SAMPLE_BYTES = 64 * 1024;

/** A file of up to 8 MiB is known by its bytes alone; a larger one by samples, and the time of its last change. */
export default function fingerprint({ doc }: TaskParams<'fingerprint'>): string {
  const source = sourceOf(doc);
  const hash = createHash('sha256');
  const stride = Math.max(SAMPLE_BYTES, (source.size - SAMPLE_BYTES) / (SAMPLES - 1));
  for (let sample = 0; sample < SAMPLES && sample * stride < source.size; sample++) {
    const start = Math.round(sample * stride);
    hash.update(readRange(source, start, start + SAMPLE_BYTES));
  }
  assertUnchanged(doc);
  const changedAt = stride > SAMPLE_BYTES ? doc.identity?.mtimeMs : undefined;
  return [source.size, changedAt ?? '', hash.digest('hex')].join(':');
}

import { isMixed } from '../../shared/5-recipe/reading';
import type { Reading } from '../../shared/5-recipe/recipe';
import type { Detection } from '../../shared/7-analysis/detect/detection';

function keyOf({ encoding, mixedWith, regions, recordLength }: Reading): string {
  return JSON.stringify([
    encoding,
    mixedWith,
    recordLength,
    regions.map((part) => [part.start, part.end, part.encoding]),
  ]);
}

export function isSameReading(first: Reading, second: Reading): boolean {
  return keyOf(first) === keyOf(second);
}

/** Whether a reading gives the characters that the detected one gives. */
export function readsAsDetected(read: Reading, { reading, candidates }: Detection): boolean {
  if (isMixed(read) || isMixed(reading)) return isSameReading({ ...read, recordLength: reading.recordLength }, reading);
  const best = candidates.find(({ encoding }) => encoding === reading.encoding);
  return read.encoding === reading.encoding || best?.sameText.includes(read.encoding) === true;
}

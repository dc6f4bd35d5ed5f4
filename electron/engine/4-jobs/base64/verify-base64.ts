import type { ByteRange, ByteSource } from '../../../../shared/1-text/byte-source';
import type { Watch } from '../../../../shared/1-text/task-context';
import { plainRecipe, readingOf } from '../../../../shared/5-recipe/recipe';
import type { Mismatch } from '../../../../shared/6-pipeline/verify/find-mismatch';
import { NotBase64 } from '../../../../shared/7-analysis/base64/decoder';
import type { Base64Style } from '../../../../shared/7-analysis/base64/encoder';
import { findByteMismatch } from '../../3-convert/verify-bytes';
import { bytesIn, decodedPieces } from './write-base64';

/** Decodes what Node's encoder wrote with our own strict decoder, and compares that with the bytes it was made from. */
export function findBase64Mismatch(
  written: ByteSource,
  { source, range, style }: { source: ByteSource; range: ByteRange; style: Base64Style },
  watch: Watch,
): Mismatch | undefined {
  const original: ByteSource = {
    size: Math.min(range.end, source.size) - range.start,
    readInto: (target, offset) => source.readInto(target, range.start + offset),
  };
  const decoded = decodedPieces(written, { start: 0, end: written.size }, plainRecipe(readingOf('us-ascii')));
  let mismatch: Mismatch | undefined;
  try {
    mismatch = findByteMismatch(original, bytesIn(decoded), watch);
  } catch (error) {
    if (!(error instanceof NotBase64)) throw error;
    return { offset: error.offset, found: 'something else', meant: 'Base64' };
  }
  if (!mismatch) return undefined;
  const digit = Math.floor((4 * mismatch.offset) / 3);
  const lineEnds = style.wrap > 0 ? Math.floor(digit / style.wrap) : 0;
  // The output was compared as the pieces, so the two sides change places.
  return { offset: digit + lineEnds, found: mismatch.meant, meant: mismatch.found };
}

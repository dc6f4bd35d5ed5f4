import { isUtf8 } from 'node:buffer';
import { isContinuation } from '../../1-text/utf8';
import type { Codec } from '../../2-codecs/base/codec';
import { toUtf8 } from '../../2-codecs/kernels/to-utf8';

/** Whole lines of a source as valid UTF-8, with the way between their offsets there and here. */
export interface Utf8Lines {
  bytes: Buffer;
  /** Their offset in the source, if that is UTF-8 itself. */
  position?: number;
  /** Takes the start of a character. Both are quickest for an offset near the last one. */
  inSource(index: number): number;
  indexOf(offset: number): number;
}

export function hasUtf8Lines({ family, asciiCompatible, decodeOnly, nelEndsLine }: Codec): boolean {
  return family === 'utf-8' || (family === 'single-byte' && asciiCompatible && !decodeOnly && !nelEndsLine);
}

/** Without a branch, which would be guessed wrong at every other byte. */
function charactersIn(utf8: Buffer, from: number, to: number): number {
  let continuations = 0;
  for (let at = from; at < to; at++) continuations += (utf8[at] >> 7) & ~(utf8[at] >> 6) & 1;
  return to - from - continuations;
}

/** Undefined if any byte is invalid. */
export function utf8LinesOf(codec: Codec, source: Buffer, position: number): Utf8Lines | undefined {
  if (codec.family === 'utf-8') {
    const offsets = { inSource: (index: number) => position + index, indexOf: (offset: number) => offset - position };
    return isUtf8(source) ? { bytes: source, position, ...offsets } : undefined;
  }
  const utf8 = toUtf8(codec, source);
  if (!utf8) return undefined;
  const bytes = Buffer.from(utf8);
  // A byte of the source is a character here.
  let [index, offset] = [0, position];
  return {
    bytes,
    inSource(wanted) {
      offset += wanted > index ? charactersIn(bytes, index, wanted) : -charactersIn(bytes, wanted, index);
      index = wanted;
      return offset;
    },
    indexOf(wanted) {
      for (; offset < wanted; offset++) while (isContinuation(bytes[++index]));
      for (; offset > wanted; offset--) while (isContinuation(bytes[--index]));
      return index;
    },
  };
}

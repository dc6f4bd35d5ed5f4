import { isInvalidMarker } from '../../1-text/invalid-bytes';
import type { MappedText } from '../../1-text/mapped-text';
import { codePointLabel } from '../../1-text/notation';
import { isLowSurrogate } from '../../2-codecs/families/utf-16-32';
import { getCodec } from '../../2-codecs/registry';
import { readBackWith, UNREADABLE } from './read-back';

/** The first place where output does not read as meant. */
export interface Mismatch {
  /** In the output. */
  offset: number;
  /** In words, as `U+00E9` or `the end`. */
  found: string;
  meant: string;
}

function describeAt(text: string, index: number): string {
  const codePoint = text.codePointAt(index);
  if (codePoint === undefined) return 'the end';
  return isInvalidMarker(codePoint) || codePoint === UNREADABLE.charCodeAt(0)
    ? 'an invalid byte'
    : codePointLabel(codePoint);
}

function firstDifference(found: string, meant: string): number {
  let index = 0;
  while (index < found.length && found[index] === meant[index]) index++;
  return isLowSurrogate(found.charCodeAt(index)) && (found.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

/** Compares as both stream by, in bounded memory. `written` is the encoded text alone, out of any wrapping. */
export async function findMismatch(
  written: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  encoding: string,
  meantPieces: Iterator<string>,
): Promise<Mismatch | undefined> {
  const reader = readBackWith(getCodec(encoding));
  let ahead = '';
  let size = 0;
  const compare = ({ text, starts }: MappedText, final: boolean): Mismatch | undefined => {
    while (ahead.length <= text.length) {
      const next = meantPieces.next();
      if (next.done) break;
      ahead += next.value;
    }
    if (text === (final ? ahead : ahead.slice(0, text.length))) {
      ahead = ahead.slice(text.length);
      return undefined;
    }
    const index = firstDifference(text, ahead);
    return { offset: starts[index] ?? size, found: describeAt(text, index), meant: describeAt(ahead, index) };
  };
  for await (const chunk of written) {
    size += chunk.length;
    const mismatch = compare(reader.decode(chunk, false), false);
    if (mismatch) return mismatch;
  }
  return compare(reader.decode(new Uint8Array(0), true), true);
}

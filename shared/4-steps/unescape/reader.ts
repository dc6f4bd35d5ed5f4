import type { TextEdit } from '../../1-text/edits/edit-finder';
import type { Codec } from '../../2-codecs/base/codec';

/** No reader looks further than this past the start of an escape. */
export const LOOK_AHEAD = 16_384;

export interface EscapeReader {
  /** The source of a regular expression, without groups that capture, for the start of an escape. */
  opening: string;
  /** Reads the escapes at `at`. `end` is past what was read, even if nothing could be decoded. */
  read(text: string, at: number, legacy: Codec): { edits: TextEdit[]; end: number };
}

/** What a sticky pattern matches at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The result for one escape; it stays as it is if it has no `decoded` text. */
export function oneEscape(at: number, source: string, decoded: string | undefined): ReturnType<EscapeReader['read']> {
  const end = at + source.length;
  return { edits: decoded === undefined || decoded === source ? [] : [{ from: at, to: end, text: decoded }], end };
}

/** The character, unless the number is a surrogate or beyond Unicode. */
export function scalarText(codePoint: number): string | undefined {
  const isScalar = codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
  return isScalar ? String.fromCodePoint(codePoint) : undefined;
}

import type { MappedText } from '../../1-text/mapped-text';

/** A character boundary and the decoder's state there. State 0 is the state at the start of a file. */
export interface ResumePoint {
  offset: number;
  /** A 31-bit number that only the codec understands; always 0 in stateless encodings. */
  state: number;
}

export interface Decoder {
  /**
   * Decodes the next bytes, holding back an unfinished character until more come or `final` is set.
   * Malformed bytes become markers; a BOM is decoded like any character. Keeps no reference to `bytes`.
   */
  decode(bytes: Uint8Array, final: boolean): MappedText;
  /** Where a new decoder would have to start to yield just the text that this one has not yielded yet. */
  resumePoint(): ResumePoint;
}

export interface EncodeHooks {
  /** The encoding lacks the character at `index`. Returns text that it has, or '', to write instead. */
  unmappable(index: number, codePoint: number): string;
  /** The character at `index` was written with bytes that read back as a variant of it, as U+301C in Shift_JIS. */
  variant(index: number, codePoint: number, readsBackAs: string): void;
}

export interface Encoder {
  /** `text` holds no markers and is never cut inside a surrogate pair or before a combining mark. */
  encode(text: string, final: boolean, hooks: EncodeHooks): Uint8Array;
}

export interface ListedCode {
  text: string;
  /** One byte to a unit, so that strings compare as the bytes do. A stateful set's shift comes first. */
  bytes: string;
}

/** In the `stateful` family, what a byte means depends on a shift, or on more of its neighbours than a lead byte. */
export type CodecFamily = 'utf-8' | 'utf-16' | 'utf-32' | 'cesu-8' | 'single-byte' | 'multi-byte' | 'stateful';

/** What is known of an encoding without loading its tables. */
export interface EncodingInfo {
  /** Lower case and stable, because recipes store it: `windows-1252`, `shift_jis`, `ibm037`. */
  name: string;
  /** For people: `Windows-1252`. */
  title: string;
  /** The script or region that it is listed under: `Unicode`, `Western European`, `Cyrillic`. */
  group: string;
  aliases: readonly string[];
  family: CodecFamily;
  /** ASCII text has the same bytes in it, and the bytes 0A and 0D are line ends wherever they stand. */
  asciiCompatible: boolean;
  /** U+0085 ends a line, as in EBCDIC. */
  nelEndsLine: boolean;
  decodeOnly: boolean;
  /** A way to read a damaged file, which other programs show wrongly. */
  undoesDamage?: boolean;
  bom?: readonly number[];
}

export interface Codec extends EncodingInfo {
  createDecoder(from: ResumePoint): Decoder;
  createEncoder(): Encoder;
  /** For a set whose codes cannot be found by trying bytes on its decoder. */
  listCodes?(): ListedCode[];
  /**
   * The last point in `bytes` (their end included) where decoding is sure to resume as if it had run from the
   * start, whatever comes before and after them. `position` is how far into the encoded text `bytes` start,
   * which fixed-width forms need; the result counts from the same origin. Undefined if there is no such point.
   */
  lastResumePoint(bytes: Uint8Array, position: number): ResumePoint | undefined;
}

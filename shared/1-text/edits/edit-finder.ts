import type { ByteRange } from '../byte-source';
import type { MappedText } from '../mapped-text';

/** Replaces the units `from` to `to` of a text. One edit is one place that the user can accept or skip. */
export interface TextEdit {
  from: number;
  to: number;
  text: string;
  /**
   * For each code point of `text`, how many of the replaced units it came from, which keeps each character linked
   * to its own bytes. Without it, all of them share the whole range.
   */
  widths?: readonly number[];
  /** The bytes that all of `text` is linked to, if not those of the replaced units. */
  bytes?: ByteRange;
  /** Groups the edits of a step for counting, as a repair does by chain. */
  cause?: string;
}

/** What every step is: a search for edits in streaming text, with the same result however the text is cut. */
export interface EditFinder {
  /**
   * Returns the edits, in order, for the first `settled` units. The rest comes again, with more text after it,
   * and must stay bounded. When `final` is set, everything is settled.
   */
  find(text: MappedText, final: boolean): { edits: TextEdit[]; settled: number };
}

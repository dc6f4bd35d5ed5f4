import type { ByteRange } from '../../1-text/byte-source';
import type { Reading } from '../../5-recipe/recipe';

export type Certainty = 'certain' | 'likely' | 'close-call';

export interface Candidate {
  encoding: string;
  /** Other encodings that give the same text. */
  sameText: string[];
  /** From 0 to 1. */
  confidence: number;
  /** A line of the file, read in this encoding, that tells the candidates apart. */
  preview: string;
}

/** A place where the file names its own encoding. The range covers just the label. */
export interface Declaration extends ByteRange {
  /** For people: `XML declaration`, `HTML meta tag`. */
  syntax: string;
  label: string;
  /** Undefined if the label names no known encoding. */
  encoding?: string;
}

export interface Detection {
  /** The best way to read the file; it has regions or `mixedWith` if the file is mixed. */
  reading: Reading;
  /** For UTF-8 with a stray byte or two, or legacy text with stray UTF-8: the mixed reading, which a repair takes. */
  rescue?: Reading;
  /** Best first, never empty. */
  candidates: Candidate[];
  certainty: Certainty;
  /** Why, in plain words: `valid UTF-8 throughout`. */
  reason: string;
  content: 'empty' | 'ascii' | 'text' | 'binary';
  bom: boolean;
  /** Only samples were read, and the rest of the file may overturn the answer. */
  provisional: boolean;
  declaration?: Declaration;
}

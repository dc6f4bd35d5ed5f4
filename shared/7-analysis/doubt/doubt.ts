import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import type { MappedText } from '../../1-text/mapped-text';
import type { MojibakeStep } from '../../4-steps/mojibake/chain/schema';
import type { Recipe } from '../../5-recipe/recipe';

/** What a doubtful stretch may be instead. */
export interface OtherReading {
  /** Takes the place of the whole stretch. */
  text: string;
  /** `Windows-1251`, or `Written as Windows-1251, read as Windows-1252` */
  label: string;
  /** Set if the stretch's own bytes give the text in this encoding. */
  encoding?: string;
}

/** The units `from` to `to` of a text, which lie on one line. */
export interface Doubt {
  from: number;
  to: number;
  /** Follows the quoted stretch in a sentence: `looks garbled, and no repair is sure`. */
  reason: string;
  /** Best first; may be empty. Called only for the few doubts that are shown, so it may be slow. */
  readings(): OtherReading[];
}

/** Whole lines, or a long line's piece, with spaces for all that the sure repair changes. */
export interface BlankedLines {
  utf8: Buffer;
  /** With as many spaces as the place had units. */
  textOf(line: ByteRange): string;
}

export interface Doubter {
  /**
   * Gets any number of whole lines, or a piece of a very long one, after the recipe's steps. It must judge each line
   * by itself, so that chunking is invisible. The result is in order.
   */
  find(lines: MappedText): Doubt[];
  /** A quick test that passes only text, given as valid UTF-8, in which `find` finds nothing. */
  isIdle(utf8: Buffer): boolean;
  /** The lines that may hold a doubt, without their line ends. */
  linesInDoubt(lines: BlankedLines): ByteRange[];
}

export interface DoubtContext {
  source: ByteSource;
  recipe: Recipe;
  /** The sure repair of the text. What it changes is reported as garbled, and a doubt that overlaps that is dropped. */
  repair: MojibakeStep;
}

/** One ground for doubt. */
export interface DoubtKind<Plan> {
  /**
   * What has to be known of the whole file, as a few KB of JSON; undefined if this file cannot hold such doubt.
   * `samples` is the text after the recipe's steps: a small file whole, or parts of a large one.
   */
  plan(context: DoubtContext, samples: readonly string[]): Plan | undefined;
  /** Called for each view of the window and in each thread, so it must be cheap. */
  create(plan: Plan, context: DoubtContext): Doubter;
}

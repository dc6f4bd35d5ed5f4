import type { z } from 'zod';
import type { ByteRange } from '../../1-text/byte-source';
import type { CharacterType } from '../../1-text/character-types';
import type { EditFinder } from '../../1-text/edits/edit-finder';
import type { Format } from '../../3-syntax/format';
import type { SyntaxState } from '../../3-syntax/syntax';
import type { Fields } from './fields';

/** What a step may know of how its text was read. */
export interface StepContext {
  encoding: string;
  nelEndsLine: boolean;
  /** The bytes that its reader has taken so far; the end moves on. Absent if the reader takes them all. */
  extent?: ByteRange;
  format?: Format;
  /** The format's lexer state where the text starts. It may take long. */
  stateAtStart?(): SyntaxState;
}

/**
 * A step on bytes, for the tuned path. `offset` is given if the bytes are the source's own. Undefined means that
 * they hold something which needs the finder. `keepsSigns` vouches that no sign or control of ASCII came or went.
 */
export type StepKernel = (
  bytes: Uint8Array,
  offset?: number,
) => { bytes: Uint8Array; changes: number; guessed?: Uint32Array; keepsSigns?: boolean } | undefined;

/** All that the rest of the program knows of a kind of step. What is left out, the step cannot do. */
export interface StepKind<Action> {
  schema(fields: Fields): z.ZodType<Action>;
  /** What the step does, in a few words. */
  describe(step: Action): string;
  createFinder(step: Action, context: StepContext): EditFinder;
  /** What a change can depend on: the character or line end itself, its line, or other lines too. */
  reach: 'character' | 'line' | 'lines';
  /**
   * How its edits meet a format. Each is spelled as its place needs, unless they are `literal`, or change only the
   * file's `line-ends`, or are found in the unescaped `values`, or the finder keeps the structure on its `own`.
   */
  spelling?(step: Action, format: Format): 'literal' | 'line-ends' | 'values' | 'own' | undefined;
  /** The only characters that it changes, each by itself. */
  characterType?(step: Action): CharacterType;
  /** For a step that acts in one range of the file and nowhere else. */
  place?: { of(step: Action): ByteRange; movedTo(step: Action, range: ByteRange): Action };
  /** For a step that reaches across lines: tells the characters which it neither changes nor looks beyond, if it can. */
  barrier?(step: Action, format?: Format): ((character: string) => boolean) | undefined;
  kernel?: {
    reads: 'utf-8' | 'ascii-based';
    /** By default it suits every step of the kind. */
    suits?(step: Action, format?: Format): boolean;
    create(step: Action, context: StepContext): StepKernel;
  };
  /** Makes a quick test, which passes only whole lines that the step leaves as they are. They may hold invalid bytes. */
  createIdleTest?(step: Action): (utf8: Buffer) => boolean;
  /** A selection is taken by itself; other steps need its surroundings to judge it. */
  readsSelectionAlone?: boolean;
  /** The encoding that it reads the text in once more, and in which it may find invalid bytes. */
  rereadsAs?(step: Action): string;
  /** For a step that guesses: the words that it replaces. Each of its edits has the index of one as its cause. */
  guesses?(step: Action): { word: string; reading: string; sure?: boolean; reason?: string }[];
  /** Every encoding that it names. */
  encodings?(step: Action): string[];
  /** Throws for a fault that the schema cannot see. */
  assertSound?(step: Action): void;
  /** Whether a small text can keep it busy for long. */
  mayRunLong?(step: Action): boolean;
}

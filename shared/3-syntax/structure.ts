import type { Format } from './format';
import type { SyntaxState } from './syntax';

/**
 * What became of a change that met the syntax: it was spelled as its place needs, it was not made because no spelling
 * is sure to be safe, or it was a line end inside a value, which stays. A stand-in that is withheld leaves
 * its character unwritable.
 */
export type Encounter = 'respelled' | 'withheld' | 'kept' | 'unwritable';

/** What a reader or writer needs in order to keep a text's structure. */
export interface Structure {
  format: Format;
  /** The state where the text starts. It may take long, so it is asked for only when a change needs it. */
  stateAtStart(): SyntaxState;
  onEncounter?(encounter: Encounter, offset: number): void;
}

import { counted } from '../../1-text/notation';
import { type Guess, MOST_GUESSES } from '../../4-steps/guess/schema';

/** A guess at one distinct damaged word, with what a person needs to judge it. */
export interface Proposal extends Guess {
  sure: boolean;
  reason: string;
  /** How many places it would change. */
  count: number;
  /** The runners-up, best first. */
  others: string[];
  /** The text before and after its first occurrence. */
  excerpt: [before: string, after: string];
}

export interface Proposals {
  /** Commonest first. */
  proposals: Proposal[];
  /** Places with a U+FFFD for which there is no reading. */
  lost: number;
  /** Places whose word was not looked at, because the text has too many distinct ones. */
  unlisted: number;
}

export function describeUnlisted(places: number): string {
  return `Only the first ${counted(MOST_GUESSES, 'distinct damaged word')} were looked at, which leaves ${counted(places, 'place')}.`;
}

export function guessOf({ word, reading, capitalAt, keepsQuestions, sure, reason }: Proposal): Guess {
  return { word, reading, capitalAt, keepsQuestions, sure, reason };
}

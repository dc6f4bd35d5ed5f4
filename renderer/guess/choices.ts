import type { Guess } from '../../shared/4-steps/guess/schema';
import { guessOf, type Proposal } from '../../shared/7-analysis/guess/proposal';

/** What the user decided, by damaged word: a reading, or the word itself to leave it. */
export type Choices = ReadonlyMap<string, string>;

/** Until the user says otherwise, the sure readings are taken and the rest are left. */
export function readingFor({ word, reading, sure }: Proposal, choices: Choices): string {
  return choices.get(word) ?? (sure ? reading : word);
}

export function isTaken(proposal: Proposal, choices: Choices): boolean {
  return ![proposal.word, ''].includes(readingFor(proposal, choices));
}

export function guessFor(proposal: Proposal, choices: Choices): Guess {
  const reading = readingFor(proposal, choices);
  if (reading === proposal.reading) return guessOf(proposal);
  const reason = proposal.others.includes(reading) ? 'your choice' : 'typed by you';
  return { ...guessOf(proposal), reading, reason, sure: false };
}

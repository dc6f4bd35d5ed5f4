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
  const chosen = readingFor(proposal, choices);
  const isOffered = proposal.others.includes(chosen);
  // A real question mark is part of the damaged word, and typing the word must not drop it.
  const reading = isOffered || chosen.endsWith('?') ? chosen : chosen + (/\?*$/.exec(proposal.reading)?.[0] ?? '');
  if (reading === proposal.reading) return guessOf(proposal);
  const reason = isOffered ? 'your choice' : 'typed by you';
  return { ...guessOf(proposal), reading, reason, sure: false };
}

import { withCapital } from './marks';
import type { Guess, GuessStep } from './schema';
import { mayEndQuestion, positionOf, readWords } from './word-reader';

const tables = new WeakMap<readonly Guess[], Map<string, number>>();

/** Visits each word in the range that has a guess, with the guess's index and what the word becomes there. */
export function guessIn(
  { guesses }: GuessStep,
  [text, start, end]: [string, number, number],
  visit: (index: number, reading: string, from: number, to: number) => void,
): void {
  let table = tables.get(guesses);
  if (!table) {
    table = new Map(guesses.map(({ word }, index) => [word, index]));
    tables.set(guesses, table);
  }
  const damaged = (word: string, from: number, to: number): void => {
    const index = table.get(word);
    if (index === undefined) return;
    const { reading, keepsQuestions, capitalAt } = guesses[index];
    if (reading === word || (keepsQuestions && mayEndQuestion(text, to))) return;
    visit(index, capitalAt?.includes(positionOf(text, from)) ? withCapital(reading) : reading, from, to);
  };
  readWords(text, { damaged }, start, end);
}

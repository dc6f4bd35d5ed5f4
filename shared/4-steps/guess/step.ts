import { counted } from '../../1-text/notation';
import type { StepKind } from '../frame/step-kind';
import { guessFinder, guessKernel } from './finder';
import { type GuessStep, guessSchema } from './schema';

/** Puts a reading in place of each damaged word that it lists. The readings are chosen beforehand, once for a word. */
export const guess: StepKind<GuessStep> = {
  schema: (z) => guessSchema(z),
  describe: ({ guesses }) => `Guess the lost letters of ${counted(guesses.length, 'word')}`,
  createFinder: (step) => guessFinder(step),
  reach: 'line',
  kernel: { reads: 'utf-8', create: (step) => guessKernel(step) },
  guesses: ({ guesses }) => guesses,
};

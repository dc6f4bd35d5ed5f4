// The guesses that a conversion made, which are told apart from its repairs.
import { counted } from '../../1-text/notation';
import { printable } from '../../1-text/printable';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe } from '../../5-recipe/recipe';
import type { ConversionReport } from './report';

export interface GuessMade {
  word: string;
  reading: string;
  count: number;
  sure: boolean;
  reason?: string;
}

/** Commonest first. Undefined unless the recipe guesses. */
export function guessesMade({ guessed }: ConversionReport, { steps }: Recipe): GuessMade[] | undefined {
  const lists = steps.map((step) => (step.enabled ? kindOf(step).guesses?.(step) : undefined));
  if (lists.every((list) => !list)) return undefined;
  return lists
    .flatMap((list = [], step) =>
      list.map(({ word, reading, sure = false, reason }, index) => ({
        word,
        reading,
        count: guessed?.[step]?.[index] ?? 0,
        sure,
        reason,
      })),
    )
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}

export function describeGuess({ word, reading, count, sure, reason }: GuessMade): string {
  const grounds = [sure ? 'sure' : 'not sure', ...(reason ? [printable(reason)] : [])].join('; ');
  return `Guessed “${printable(reading)}” for “${printable(word)}”: ${counted(count, 'place')} (${grounds}).`;
}

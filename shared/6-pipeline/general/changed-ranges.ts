import { type ByteRange, unionOf } from '../../1-text/byte-source';
import { indexAtOffset, type MappedText } from '../../1-text/mapped-text';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe } from '../../5-recipe/recipe';
import type { Change } from './text-stream';

/** A guess spans a word from its first lost letter to its last, with any sound letters between. */
function guessedLetters(mapped: MappedText, guesses: readonly Change[]): ByteRange[] {
  return guesses.flatMap(({ start, end, before, after }) => {
    const from = indexAtOffset(mapped, start);
    if (before.length !== after.length || !mapped.text.startsWith(after, from)) return [{ start, end }];
    return after
      .split('')
      .flatMap((unit, at) =>
        unit === before[at] ? [] : { start: mapped.starts[from + at], end: mapped.ends[from + at] },
      );
  });
}

/** Where the steps changed a range of a text, and which letters they guessed. */
export function changedRanges(
  mapped: MappedText,
  { start, end }: ByteRange,
  { steps }: Recipe,
  changes: readonly Change[],
): { changed: ByteRange[]; guessed: ByteRange[] } {
  const isGuess = ({ step }: Change): boolean => kindOf(steps[step]).guesses !== undefined;
  return {
    guessed: guessedLetters(mapped, changes.filter(isGuess)),
    changed: unionOf(changes.filter((change) => !isGuess(change) && change.end >= start && change.start <= end)),
  };
}

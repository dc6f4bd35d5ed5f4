import { isUtf8 } from 'node:buffer';
import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import type { StepKernel } from '../frame/step-kind';
import { markRuns, withCapital } from './marks';
import type { Guess, GuessStep } from './schema';
import { mayEndQuestion, positionOf, readWords, WordStream } from './word-reader';

const KERNEL_PIECE = 16 * 1024;

const tables = new WeakMap<readonly Guess[], Map<string, Guess>>();

/** Visits each word in the range that has a guess, with what it becomes there. */
function guessIn(
  { guesses }: GuessStep,
  [text, start, end]: [string, number, number],
  visit: (word: string, reading: string, from: number) => void,
): void {
  const table = tables.get(guesses) ?? new Map(guesses.map((guess) => [guess.word, guess]));
  tables.set(guesses, table);
  const damaged = (word: string, from: number, to: number): void => {
    const guess = table.get(word);
    if (!guess || guess.reading === word || (guess.keepsQuestions && mayEndQuestion(text, to))) return;
    const opens = guess.capitalAt?.includes(positionOf(text, from));
    visit(guess.word, opens ? withCapital(guess.reading) : guess.reading, from);
  };
  readWords(text, { damaged }, start, end);
}

/** One edit for the word, in which the letters that were never lost keep their own bytes. */
function editOf(word: string, reading: string, from: number): TextEdit {
  const [head, ...rest] = word.split(markRuns());
  const tail = rest.at(-1) ?? '';
  const fits = reading.length >= head.length + tail.length && reading.startsWith(head) && reading.endsWith(tail);
  const [before, after] = fits ? [head.length, tail.length] : [0, 0];
  const edit = { from: from + before, to: from + word.length - after, cause: word };
  const text = reading.slice(before, reading.length - after);
  const isOneForOne = text.length === edit.to - edit.from && !/[\ud800-\udfff]/.test(text);
  return { ...edit, text, widths: isOneForOne ? Array.from(text, () => 1) : undefined };
}

export function guessFinder(step: GuessStep): EditFinder {
  const stream = new WordStream();
  return {
    find(mapped, final) {
      const edits: TextEdit[] = [];
      const settled = stream.take(mapped.text, final, (text, start, end) =>
        guessIn(step, [text, start, end], (word, reading, from) => edits.push(editOf(word, reading, from - start))),
      );
      return { edits, settled };
    },
  };
}

/** Whole lines at a time, in pieces so small that their strings die young. */
export function guessKernel(step: GuessStep): StepKernel {
  return (input) => {
    if (!isUtf8(input)) return undefined;
    const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
    const guessed = new Map<string, number>();
    const pieces: Buffer[] = [];
    let changes = 0;
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf('\n', start + KERNEL_PIECE) + 1 || bytes.length;
      const text = bytes.toString('utf8', start, end);
      let [output, copied] = ['', 0];
      guessIn(step, [text, 0, text.length], (word, reading, from) => {
        output += text.slice(copied, from) + reading;
        copied = from + word.length;
        changes++;
        guessed.set(word, (guessed.get(word) ?? 0) + 1);
      });
      pieces.push(copied > 0 ? Buffer.from(output + text.slice(copied)) : bytes.subarray(start, end));
    }
    return { bytes: changes > 0 ? Buffer.concat(pieces) : input, changes, guessed };
  };
}

import type { EditFinder, TextEdit } from '../../1-text/edits/edit-finder';
import type { StepKernel } from '../frame/step-kind';
import { guessIn } from './apply';
import { GuessKernel } from './kernel';
import { markRuns } from './marks';
import type { GuessStep } from './schema';
import { WordStream } from './word-reader';

/** One edit for the word, in which the letters that were never lost keep their own bytes. */
function editOf(word: string, reading: string, from: number): TextEdit {
  const [head, ...rest] = word.split(markRuns());
  const tail = rest.at(-1) ?? '';
  const fits = reading.length >= head.length + tail.length && reading.startsWith(head) && reading.endsWith(tail);
  const [before, after] = fits ? [head.length, tail.length] : [0, 0];
  const edit = { from: from + before, to: from + word.length - after };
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
        guessIn(step, [text, start, end], (index, reading, from, to) =>
          edits.push({ ...editOf(text.slice(from, to), reading, from - start), cause: String(index) }),
        ),
      );
      return { edits, settled };
    },
  };
}

export function guessKernel(step: GuessStep): StepKernel {
  const kernel = new GuessKernel(step);
  return (bytes) => kernel.run(bytes);
}

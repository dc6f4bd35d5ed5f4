import { quoted } from '../../1-text/printable';
import type { DataOf, Fields } from '../frame/fields';
import { MAX_EDIT_LENGTH, MAX_TYPED_OVER } from '../frame/limits';
import type { StepKind } from '../frame/step-kind';
import { typedFinder } from './finder';

const schema = (z: Fields) =>
  z.object({
    kind: z.literal('typed'),
    range: z.range.refine(
      ({ start, end }) => end - start <= MAX_TYPED_OVER,
      `typed text replaces at most ${MAX_TYPED_OVER} bytes`,
    ),
    text: z.string().max(MAX_EDIT_LENGTH),
  });

/** What the user typed at one place. Unlike an `edit`, it may replace nothing, and it stays under any reading. */
export const typed: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ range, text }) => `${text === '' ? 'Delete text' : `Type ${quoted(text)}`} at offset ${range.start}`,
  createFinder: ({ range, text }, { extent }) => typedFinder(range, text, extent),
  spelling: () => 'literal',
  reach: 'lines',
  place: { of: ({ range }) => range, movedTo: (step, range) => ({ ...step, range }) },
};

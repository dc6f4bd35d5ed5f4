import { quoted } from '../../1-text/printable';
import type { DataOf, Fields } from '../frame/fields';
import { MAX_EDIT_LENGTH, MAX_TYPED_OVER } from '../frame/limits';
import type { StepKind } from '../frame/step-kind';
import { typedEditFinder } from './finder';

const schema = (z: Fields) =>
  z.object({
    kind: z.literal('edit'),
    range: z.range.refine(
      ({ start, end }) => start < end && end - start <= MAX_TYPED_OVER,
      `typed text replaces from 1 to ${MAX_TYPED_OVER} bytes`,
    ),
    text: z.string().max(MAX_EDIT_LENGTH),
  });

/** Text that the user typed over the characters in a range. */
export const edit: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ range, text }) => `${text === '' ? 'Remove the text' : `Type ${quoted(text)}`} at offset ${range.start}`,
  createFinder: ({ range, text }) => typedEditFinder(range, text),
  spelling: () => 'literal',
  reach: 'lines',
  place: { of: ({ range }) => range, movedTo: (step, range) => ({ ...step, range }) },
};

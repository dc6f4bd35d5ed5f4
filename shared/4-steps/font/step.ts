import { encodingTitle } from '../../2-codecs/base/catalogue';
import type { StepKind } from '../frame/step-kind';
import { fontFinder } from './finder';
import { type FontStep, fontSchema } from './schema';

/** Reads Latin characters as the Hindi that a legacy font draws for them: everywhere, or in columns of a table. */
export const font: StepKind<FontStep> = {
  schema: (z) => fontSchema(z),
  describe({ font, columns }) {
    const what = columns ? `column${columns.numbers.length > 1 ? 's' : ''} ${columns.numbers.join(', ')}` : 'the text';
    return `Read ${what} as ${encodingTitle(font)}`;
  },
  createFinder: (step) => fontFinder(step),
  reach: 'lines',
  readsSelectionAlone: true,
  rereadsAs: ({ font }) => font,
};

import { encodingTitle } from '../../2-codecs/base/catalogue';
import { tableOf } from '../../3-syntax/format';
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
  createFinder: (step, { format }) => fontFinder(step, 'only' in step && step.only ? undefined : tableOf(format)),
  spelling(step, format) {
    if ('only' in step && step.only) return undefined;
    // The cells of a table are quoted by the finder, which knows that a quote can be a letter.
    return step.columns || format.name === 'csv' ? 'literal' : 'values';
  },
  reach: 'lines',
  readsSelectionAlone: true,
  rereadsAs: ({ font }) => font,
};

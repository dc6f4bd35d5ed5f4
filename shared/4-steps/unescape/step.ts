import type { DataOf, Fields } from '../frame/fields';
import type { StepKind } from '../frame/step-kind';
import { areOwnEscapes, ESCAPE_NAMES, ESCAPES } from './escape-names';
import { unescapeFinder } from './finder';

const schema = (z: Fields) =>
  z.object({
    kind: z.literal('unescape'),
    escapes: z.array(z.enum(ESCAPES)).min(1),
    /** The encoding of escaped bytes that are not UTF-8. */
    legacyEncoding: z.encodingName,
  });

export const unescaping: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ escapes }) =>
    escapes.length > 2 ? 'Decode escapes' : `Decode ${escapes.map((kind) => ESCAPE_NAMES[kind]).join(' and ')}`,
  createFinder: (step, context) => unescapeFinder(step, context),
  reach: 'lines',
  spelling: ({ escapes }, format) => (areOwnEscapes(escapes, format) ? 'own' : undefined),
  encodings: ({ legacyEncoding }) => [legacyEncoding],
};

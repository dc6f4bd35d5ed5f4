import type { Format } from '../../3-syntax/format';
import type { DataOf, Fields } from '../frame/fields';
import type { StepKind } from '../frame/step-kind';
import { areOwnEscapes, ESCAPE_NAMES, ESCAPES, type Escape } from './escape-names';
import { unescapeFinder, unescapeKernel } from './finder';

const schema = (z: Fields) =>
  z.object({
    kind: z.literal('unescape'),
    escapes: z.array(z.enum(ESCAPES)).min(1),
    /** The encoding of escaped bytes that are not UTF-8. */
    legacyEncoding: z.encodingName,
  });

const readsJson = ({ escapes }: { escapes: readonly Escape[] }, format?: Format): boolean =>
  format?.name === 'json' && areOwnEscapes(escapes, format);

const isOutsideJsonEscapes = (character: string): boolean => !/[\\u0-9A-Fa-f]/.test(character);

export const unescaping: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ escapes }) =>
    escapes.length > 2 ? 'Decode escapes' : `Decode ${escapes.map((kind) => ESCAPE_NAMES[kind]).join(' and ')}`,
  createFinder: (step, context) => unescapeFinder(step, context),
  reach: 'lines',
  barrier: (step, format) => (readsJson(step, format) ? isOutsideJsonEscapes : undefined),
  kernel: { reads: 'utf-8', suits: readsJson, create: () => unescapeKernel() },
  spelling: ({ escapes }, format) => (areOwnEscapes(escapes, format) ? 'own' : undefined),
  encodings: ({ legacyEncoding }) => [legacyEncoding],
};

import type { DataOf, Fields } from '../frame/fields';
import type { StepKind } from '../frame/step-kind';
import { lineEndingsFinder, lineEndingsKernel } from './finder';

const schema = (z: Fields) => z.object({ kind: z.literal('line-endings'), eol: z.eol });

export const lineEndings: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ eol }) => `End every line with ${eol.toUpperCase()}`,
  createFinder: ({ eol }, { nelEndsLine }) => lineEndingsFinder(eol, nelEndsLine),
  spelling: () => 'line-ends',
  reach: 'character',
  kernel: { reads: 'ascii-based', create: ({ eol }, { nelEndsLine }) => lineEndingsKernel(eol, nelEndsLine) },
};

import { quoted } from '../../1-text/printable';
import type { DataOf, Fields } from '../frame/fields';
import { MAX_EDIT_LENGTH } from '../frame/limits';
import type { StepKind } from '../frame/step-kind';
import { replaceBarrier, replaceFinder, replaceKernel, suitsReplaceKernel } from './finder';
import { assertPattern, patternSchema } from './pattern';

const schema = (z: Fields) =>
  z.object({ kind: z.literal('replace'), pattern: patternSchema(z), replacement: z.string().max(MAX_EDIT_LENGTH) });

export const replace: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ pattern, replacement }) =>
    `Replace ${pattern.wholeWord ? 'the word ' : ''}${quoted(pattern.source)} with ${quoted(replacement)}`,
  createFinder: (step, { encoding }) => replaceFinder(step, encoding),
  spelling: () => 'literal',
  reach: 'lines',
  barrier: ({ pattern }) => replaceBarrier(pattern),
  kernel: { reads: 'utf-8', suits: (step) => suitsReplaceKernel(step), create: (step) => replaceKernel(step) },
  assertSound: ({ pattern }) => assertPattern(pattern),
  mayRunLong: ({ pattern }) => pattern.mode === 'regex',
};

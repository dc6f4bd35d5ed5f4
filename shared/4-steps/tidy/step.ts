import type { DataOf, Fields } from '../frame/fields';
import type { StepKind } from '../frame/step-kind';
import { tidyFinder } from './finder';

const ACTIONS = {
  'c1-control': 'Read C1 controls as Windows-1252',
  nul: 'Remove NULs',
  control: 'Remove control characters',
  'inner-bom': 'Remove BOMs inside the text',
  'no-break-space': 'Turn no-break spaces into spaces',
  'zero-width': 'Remove zero-width spaces',
  'soft-hyphen': 'Remove soft hyphens',
  bidi: 'Remove direction controls',
};

const schema = (z: Fields) =>
  z.object({ kind: z.literal('tidy'), what: z.enum(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]) });

/** The one-click fix for a type of character. */
export const tidy: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ what }) => ACTIONS[what],
  createFinder: ({ what }, { nelEndsLine }) => tidyFinder(what, nelEndsLine),
  reach: 'character',
  characterType: ({ what }) => what,
};

import type { DataOf, Fields } from '../frame/fields';
import type { StepKind } from '../frame/step-kind';
import { explainChain } from '../mojibake/chain/explain';
import { chainSchema, encodingsOfChain } from '../mojibake/chain/schema';
import { reinterpretFinder } from './finder';

const schema = (z: Fields) => z.object({ kind: z.literal('reinterpret'), hops: chainSchema(z) });

/** Undoes a chain that the user chose, wherever it can be undone, without judging the result. */
export const reinterpret: StepKind<DataOf<typeof schema>> = {
  schema,
  describe: ({ hops }) => `Reinterpret: ${explainChain(hops)}`,
  createFinder: ({ hops }) => reinterpretFinder(hops),
  reach: 'line',
  readsSelectionAlone: true,
  encodings: ({ hops }) => encodingsOfChain(hops),
};

import type { StepKind } from '../frame/step-kind';
import { explainChain } from './chain/explain';
import { encodingsOfChain, type MojibakeStep, mojibakeSchema } from './chain/schema';
import { mojibakeFinder, mojibakeKernel, undamagedTest } from './finder';

/** Repairs the runs of text that read better once a chain is undone, and leaves the rest. */
export const mojibake: StepKind<MojibakeStep> = {
  schema: (z) => mojibakeSchema(z),
  describe: ({ chains, others }) =>
    chains.length === 1 && !others ? `Repair: ${explainChain(chains[0].hops)}` : 'Repair garbled text',
  createFinder: (step) => mojibakeFinder(step),
  reach: 'line',
  kernel: { reads: 'utf-8', create: (step) => mojibakeKernel(step) },
  createIdleTest: (step) => undamagedTest(step),
  encodings: ({ chains }) => chains.flatMap(({ hops }) => encodingsOfChain(hops)),
};

import { counted } from '../1-text/notation';
import { kindOf, type Step } from './kinds';

/** What a step does, in a few words. */
export function describeStep(step: Step): string {
  const only = step.only ? `, in ${counted(step.only.length, 'chosen place')}` : '';
  const except = step.except?.length ? `, skipping ${counted(step.except.length, 'place')}` : '';
  return kindOf(step).describe(step) + only + except;
}

import type { ByteRange } from '../1-text/byte-source';
import type { EditFinder } from '../1-text/edits/edit-finder';
import { getCodec } from '../2-codecs/registry';
import type { StepContext } from './frame/step-kind';
import { kindOf, type Step } from './kinds';
import { withinScope } from './scope';

export function stepContext({ encoding }: { encoding: string }): StepContext {
  return { encoding, nelEndsLine: getCodec(encoding).nelEndsLine };
}

export function createFinder(step: Step, reading: { encoding: string }, extent?: ByteRange): EditFinder {
  return withinScope(kindOf(step).createFinder(step, { ...stepContext(reading), extent }), step);
}

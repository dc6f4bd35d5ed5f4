import type { ByteRange } from '../1-text/byte-source';
import type { EditFinder } from '../1-text/edits/edit-finder';
import { once } from '../1-text/once';
import { getCodec } from '../2-codecs/registry';
import { withinColumns, withinValues } from '../3-syntax/each-value';
import { keepingStructure } from '../3-syntax/keep-structure';
import type { Structure } from '../3-syntax/structure';
import type { StepContext } from './frame/step-kind';
import { kindOf, type Step } from './kinds';
import { withinScope } from './scope';

export function stepContext({ encoding }: { encoding: string }): StepContext {
  return { encoding, nelEndsLine: getCodec(encoding).nelEndsLine };
}

/** The step's edits before they are spelled for the file's format. Groups name these. */
export function createUnspelledFinder(
  step: Step,
  reading: { encoding: string },
  extent?: ByteRange,
  structure?: Structure,
): EditFinder {
  const kind = kindOf(step);
  const format = step.inColumns ? undefined : structure?.format;
  const create = (): EditFinder =>
    kind.createFinder(step, { ...stepContext(reading), extent, format, stateAtStart: structure?.stateAtStart });
  const spelling = structure && kind.spelling?.(step, structure.format);
  const chooseText = (): EditFinder => {
    // A finder that looks across lines would carry one cell over into the next.
    if (step.inColumns) return withinColumns(kind.reach === 'lines' ? create : once(create), step.inColumns, structure);
    return structure && spelling === 'values' ? withinValues(create(), structure) : create();
  };
  return withinScope(chooseText(), step);
}

export function createFinder(
  step: Step,
  reading: { encoding: string },
  extent?: ByteRange,
  structure?: Structure,
): EditFinder {
  const finder = createUnspelledFinder(step, reading, extent, structure);
  const spelling = structure && kindOf(step).spelling?.(step, structure.format);
  if (spelling === 'literal' || spelling === 'own' || (spelling === 'line-ends' && step.inColumns)) return finder;
  return keepingStructure(finder, structure, spelling === 'line-ends' ? spelling : 'text');
}

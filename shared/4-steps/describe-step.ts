import { counted } from '../1-text/notation';
import { quoted } from '../1-text/printable';
import type { Group } from './frame/group';
import { kindOf, type Step } from './kinds';

function describeGroups(groups: readonly Group[]): string {
  if (groups.length !== 1) return counted(groups.length, 'kind of change', 'kinds of change');
  return `${quoted(groups[0].before)} → ${quoted(groups[0].after)}`;
}

/** What a step does, in a few words. */
export function describeStep(step: Step): string {
  const only = step.only ? `, in ${counted(step.only.length, 'chosen place')}` : '';
  const except = step.except?.length ? `, skipping ${counted(step.except.length, 'place')}` : '';
  const onlyGroups = step.onlyGroups ? `, only ${describeGroups(step.onlyGroups)}` : '';
  const exceptGroups = step.exceptGroups?.length ? `, skipping ${describeGroups(step.exceptGroups)}` : '';
  const { inColumns = [] } = step;
  const columns = inColumns.length > 0 ? `, in column${inColumns.length > 1 ? 's' : ''} ${inColumns.join(', ')}` : '';
  return kindOf(step).describe(step) + columns + only + onlyGroups + except + exceptGroups;
}

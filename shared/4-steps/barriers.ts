// A step that reaches across lines may still stop at some characters, so that the text on each side can be taken alone.
import type { Format } from '../3-syntax/format';
import { kindOf, type Step } from './kinds';

export type Barrier = (character: string) => boolean;

/** A step that acts in one place is left to those who know the places. */
function reachesFar(step: Step): boolean {
  const { reach, place } = kindOf(step);
  return reach === 'lines' && !place;
}

/** For each step that reaches across lines, the characters at which it stops. */
export function barriersOf(steps: readonly Step[], format?: Format): Barrier[] {
  return steps.filter(reachesFar).map((step) => kindOf(step).barrier?.(step, format) ?? (() => false));
}

export function stopAtLineFeeds(steps: readonly Step[], format?: Format): boolean {
  // A line feed that has become a CR would join one that a later step writes.
  const earlier = steps.slice(0, Math.max(0, steps.findLastIndex(reachesFar)));
  if (earlier.some(({ kind }) => kind === 'line-endings')) return false;
  return barriersOf(steps, format).every((isBarrier) => isBarrier('\n'));
}

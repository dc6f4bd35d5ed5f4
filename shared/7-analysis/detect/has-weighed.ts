import { LEGACY_PRIORS } from '../../3-language/priors';
import { isMixed } from '../../5-recipe/reading';
import type { Detection } from './detection';

/** Whether a detection speaks against an encoding. Unicode shows in the bytes, but a legacy set only beats its rivals. */
export function hasWeighed({ reading }: Pick<Detection, 'reading'>, encoding: string): boolean {
  const isUnicode = (name: string): boolean => name.startsWith('utf-');
  if (isUnicode(encoding) || (isUnicode(reading.encoding) && !isMixed(reading))) return true;
  return LEGACY_PRIORS.some((prior) => prior.encoding === encoding);
}

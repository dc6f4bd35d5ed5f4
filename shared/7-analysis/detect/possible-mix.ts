import type { Reading } from '../../5-recipe/recipe';
import type { Detection } from './detection';

/** The mixed reading that a legacy file may need. In UTF-8 the strays are invalid bytes; here no finding need show them. */
export function possibleMix({ reading, rescue }: Detection): Reading | undefined {
  return reading.encoding === 'utf-8' ? undefined : rescue;
}

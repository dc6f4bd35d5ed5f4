import { UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import type { Writing } from '../../shared/5-recipe/recipe';
import { systemLabel } from './system-label';

export type Losses = Partial<Pick<Writing, 'onInvalid' | 'onUnmappable'>>;

export const DROP_ALL: Losses = { onInvalid: 'drop', onUnmappable: 'drop' };

/** Takes iconv's suffixes off a label, as in `ASCII//TRANSLIT//IGNORE`, and says what they allow. */
export function splitLabel(typed: string): { label: string; losses: Losses } {
  const [label, ...rest] = typed.split('//');
  const suffixes = rest.flatMap((suffix) => suffix.toUpperCase().split(',')).filter(Boolean);
  const unknown = suffixes.find((suffix) => suffix !== 'TRANSLIT' && suffix !== 'IGNORE');
  if (unknown)
    throw new UserError('usage', `An encoding may end in //TRANSLIT or //IGNORE, not in //${printable(unknown)}.`);
  return {
    label: systemLabel(label),
    losses: {
      ...(suffixes.includes('IGNORE') && DROP_ALL),
      ...(suffixes.includes('TRANSLIT') && { onUnmappable: 'translit' }),
    },
  };
}

import type { DataOf, Fields } from './fields';
import { MAX_EDIT_LENGTH } from './limits';

export const MAX_GROUPS = 5000;

export const groupSchema = (z: Fields) =>
  z.object({ before: z.string().max(MAX_EDIT_LENGTH), after: z.string().max(MAX_EDIT_LENGTH) });

/** All the places where one text becomes another. It names no offsets, so it fits any file. */
export type Group = DataOf<typeof groupSchema>;

export function groupKey(before: string, after: string): string {
  return `${before.length}:${before}${after}`;
}

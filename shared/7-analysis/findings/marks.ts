import { FINDING_TYPE_NAMES, FINDING_TYPES, type FindingType } from './finding';

/** How bytes and their text are marked. Where marks overlap, the later one in this list shows. */
export const MARKS = ['note', 'changed', 'guessed', 'warning', 'doubtful', 'mojibake', 'lost', 'invalid'] as const;
export type Mark = (typeof MARKS)[number];

export function markOf(type: FindingType): Mark {
  const { kind, severity } = FINDING_TYPES[type];
  return severity === 'damage' || kind === 'doubtful' ? (kind as Mark) : severity;
}

/** The damage and the warnings that a cell of a table can hold. */
export const CELL_FINDING_TYPES: readonly FindingType[] = FINDING_TYPE_NAMES.filter((type) => {
  const { severity, kind } = FINDING_TYPES[type];
  return severity !== 'note' && kind !== 'line-ending' && kind !== 'declaration';
});

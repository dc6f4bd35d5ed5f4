import { globFilter } from '../../shared/8-planning/batch/glob-filter';
import { byName } from '../../shared/8-planning/batch/name-order';
import { type SurveyColumnName, sortedBy } from '../../shared/8-planning/batch/survey';
import type { Sort } from '../ui/data-table';
import type { FileRow } from './file-list';

const WORST_FIRST = ['failed', 'refused', 'skipped', 'converted', 'unchanged', undefined];

/** Globs parted by commas or spaces. `!` excludes, and a word with no wildcard is looked for anywhere in the path. */
export function filterRows(rows: readonly FileRow[], typed: string): readonly FileRow[] {
  const terms: string[] = typed.match(/(?:\{[^}]*\}|[^\s,;])+/g) ?? [];
  if (terms.length === 0) return rows;
  const globs = (negated: boolean): string[] =>
    terms
      .filter((term) => term.startsWith('!') === negated)
      .map((term) => term.replace(/^!/, ''))
      .filter(Boolean)
      .flatMap((term) => (/[*?[{]/.test(term) ? [term] : [`**/*${term}*`, `**/*${term}*/**`]));
  const matches = globFilter(globs(false), globs(true));
  return rows.filter(({ name }) => matches(name));
}

function ascending(rows: readonly FileRow[], column: string): FileRow[] {
  if (column === 'name') return [...rows].sort((a, b) => byName(a.name, b.name));
  const rank = ({ outcome }: FileRow): number => WORST_FIRST.indexOf(outcome?.status);
  return column === 'result' ? [...rows].sort((a, b) => rank(a) - rank(b)) : sortedBy(rows, column as SurveyColumnName);
}

export function sortRows(rows: readonly FileRow[], sort: Sort | undefined): readonly FileRow[] {
  if (!sort) return rows;
  const sorted = ascending(rows, sort.column);
  return sort.descending ? sorted.reverse() : sorted;
}

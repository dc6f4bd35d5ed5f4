import { cellLocator } from '../../../shared/6-pipeline/general/locate-cells';
import type { Sighting } from '../../../shared/7-analysis/findings/list-findings';
import type { ColumnDamage } from '../../../shared/7-analysis/findings/structure-survey';
import type { Scanner } from './scanner';

export type Located = Pick<Sighting, 'type' | 'offset'>;

interface ColumnSums {
  /** Quickest for findings in order. */
  add(findings: readonly Located[]): void;
  /** By column. */
  list(): ColumnDamage[];
}

export function columnSums({ source, recipe, checkpoints }: Scanner): ColumnSums {
  const locate = cellLocator(source, recipe, checkpoints);
  const columns = new Map<number, ColumnDamage>();
  return {
    add(findings) {
      for (const { type, offset } of findings) {
        const { column = 1, columnName } = locate(offset) ?? {};
        const sum = columns.get(column) ?? { column, counts: {} };
        columns.set(column, sum);
        sum.columnName ??= columnName;
        sum.counts[type] = (sum.counts[type] ?? 0) + 1;
      }
    },
    list: () => [...columns.values()].sort((a, b) => a.column - b.column),
  };
}

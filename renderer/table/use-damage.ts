import { useMemo } from 'react';
import type { ColumnDamage } from '../../shared/7-analysis/findings/structure-survey';
import { useCall } from '../client/use-call';
import { onTab, type Tab } from '../state/tabs';

export interface Damage {
  /** By the column's index from 0. */
  columns: ReadonlyMap<number, ColumnDamage>;
  /** The counting is not done. */
  isPartial: boolean;
  /** The share of the file that is counted, if that takes long enough to be told. */
  counted?: number;
}

/** Counted beside the scan, and stopped with it. */
export function useDamage(tab: Tab): Damage {
  const { value, progress } = useCall(
    'countByColumn',
    tab.scan && tab.scanState !== 'stopped' ? onTab(tab) : undefined,
  );
  return useMemo(() => {
    const sums = value ?? progress?.columns ?? [];
    return { columns: new Map(sums.map((sum) => [sum.column - 1, sum])), isPartial: !value, counted: progress?.share };
  }, [value, progress]);
}

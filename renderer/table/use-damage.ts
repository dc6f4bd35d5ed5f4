import { useMemo } from 'react';
import type { ColumnDamage } from '../../shared/7-analysis/findings/structure-survey';
import { useCall } from '../client/use-call';
import { onTab, type Tab } from '../state/tabs';

export interface Damage {
  /** By the column's index from 0. */
  columns: ReadonlyMap<number, ColumnDamage>;
  /** The counting is not done. */
  isPartial: boolean;
}

/** Counted once the scan has said which blocks to read. */
export function useDamage(tab: Tab): Damage {
  const { value, progress } = useCall('countByColumn', tab.scan?.complete ? onTab(tab) : undefined);
  return useMemo(
    () => ({ columns: new Map((value ?? progress ?? []).map((sum) => [sum.column - 1, sum])), isPartial: !value }),
    [value, progress],
  );
}

import type { ReactNode } from 'react';
import type { RowsState } from './row-window';

type Props = RowsState & { onlyFindings: boolean; isFull: boolean };

function noteOf({ rows, atStart, atEnd, stalled, outdated, onlyFindings, isFull }: Props): string | undefined {
  if (stalled && !isFull) return 'A row here is too long for the table. Turn Table off to see it as text.';
  if (!onlyFindings) return undefined;
  if (outdated || (!atEnd && !isFull)) return 'Looking for rows with findings…';
  return rows.length === 0 && atStart ? 'No row below the header has a finding.' : undefined;
}

/** Says why there are no more rows to see. */
export function TableNote(props: Props): ReactNode {
  return (
    <p className="sheet-note muted" role="status">
      {noteOf(props)}
    </p>
  );
}

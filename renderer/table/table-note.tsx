import type { ReactNode } from 'react';
import { Progress } from '../ui/notice';
import type { Rows } from './use-rows';

type Props = Rows & { onlyFindings: boolean; isFull: boolean };

const percent = (share: number): string => `${Math.floor(100 * share)}%`;

function noteOf(props: Props): ReactNode {
  const { rows, atStart, atEnd, stalled, outdated, searched, onlyFindings, isFull } = props;
  if (stalled && !isFull) return 'A row here is too long for the table. Turn Table off to see it as text.';
  if (!onlyFindings) return undefined;
  if (outdated || (!atEnd && !isFull)) {
    const place = searched !== undefined && <span aria-live="off"> now at {percent(searched)} of the file</span>;
    return <>Looking for rows with findings…{place}</>;
  }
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

/** A line below the table, while it waits for a count. `share` is how much of that is done. */
export function Counting({ label, share, children }: { label: string; share?: number; children: string }): ReactNode {
  if (share === undefined) return null;
  return (
    <div className="row sheet-counting muted numeric">
      <span className="grow truncate" title={children}>
        {label}: {percent(share)}. {children}
      </span>
      <Progress label={label} done={share} total={1} />
    </div>
  );
}

import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import type { PartInfo } from '../../shared/8-planning/split/split-request';
import type { CallState } from '../client/use-call';
import { ChangeList } from '../export/change-list';
import { formatSize } from '../ui/format';
import { Notice } from '../ui/notice';

function describeParts(parts: readonly PartInfo[]): ReactNode {
  const largest = parts.reduce((most, { size }) => Math.max(most, size), 0);
  const names = [...new Set([parts[0], parts[parts.length - 1]])].map(({ name }) => printable(name)).join(' to ');
  return (
    <>
      <strong>{counted(parts.length, 'part')}</strong> of {parts.length > 1 && 'up to '}
      {formatSize(largest)}: <bdi>{names}</bdi>
    </>
  );
}

/** What a split would write, or why it cannot. */
export function SplitForecast({ check: { value, failure } }: { check: CallState<'splitCopy'> }): ReactNode {
  if (failure) return <Notice tone="danger">{failure.message}</Notice>;
  if (!value) return <Notice>Finding where to cut…</Notice>;
  const { file, parts } = value;
  if (parts.length === 0) {
    return (
      <Notice tone="danger">
        {file.problems[0]} Choose another encoding, or say in Export Copy what is to become of such text.
      </Notice>
    );
  }
  return (
    <>
      <Notice>{describeParts(parts)}</Notice>
      {file.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {file.changes.length > 0 && <ChangeList changes={file.changes} />}
    </>
  );
}

import type { ReactNode } from 'react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { type MergeOutcome, verifiedNote } from '../../shared/8-planning/batch/outcome';
import { WorkBar } from '../batch/activity-bar';
import { toneOf } from '../batch/columns';
import { shell } from '../client/bridge';
import { openDocument } from '../state/documents';
import { Button } from '../ui/button';
import { formatSize } from '../ui/format';
import { Notice } from '../ui/notice';
import { reportError } from '../ui/toast';
import type { Merge } from './use-merge';

function count({ files }: MergeOutcome, tone: string): number {
  return files.filter((file) => toneOf(file) === tone).length;
}

function amount(outcome: MergeOutcome): string {
  return counted(outcome.files.filter(({ status }) => status === 'converted').length, 'file');
}

/** Where the merge stands, with the button for the next step. */
export function MergeBar({ merge, target }: { merge: Merge; target: string }): ReactNode {
  const { check, job, written, start } = merge;
  const activity = job.progress?.verifying ? 'Verifying' : 'Merging';
  if (job.running) return <WorkBar text={`${activity}…`} label={activity} {...job.progress} onStop={job.cancel} />;
  const outcome = written?.outcome ?? check.value;
  const button = (
    <Button
      variant="primary"
      isDisabled={!check.value || check.value.refused}
      onPress={() => start().catch(reportError)}
    >
      Merge and save…
    </Button>
  );
  const failure = job.failure ?? check.failure;
  if (failure || outcome?.refused) {
    const stoppers = outcome && counted(count(outcome, 'danger'), 'file stops', 'files stop');
    return (
      <Notice bar tone="danger" actions={button}>
        {failure?.message ??
          `${stoppers} the merge, because text would be lost. Select one to see why, then change its encoding or the settings.`}
      </Notice>
    );
  }
  if (!outcome) {
    const { done = 0, total = 0 } = check.progress ?? {};
    return (
      <Notice bar actions={button}>
        Checking the files…{total > 0 && ` ${Math.floor((100 * done) / total)}%`}
      </Notice>
    );
  }
  const warned = count(outcome, 'warning');
  const warning = warned > 0 && ` ${counted(warned, 'file has', 'files have')} a warning below.`;
  if (!written) {
    return (
      <Notice bar tone={warning ? 'warning' : 'info'} actions={button}>
        <strong>Ready to merge</strong> {amount(outcome)} into {formatSize(outcome.bytesWritten)} of {target}.
        {warning || ' Nothing is lost.'}
      </Notice>
    );
  }
  const { place, name } = written.place;
  const actions = (
    <>
      <Button onPress={() => shell('showInFolder', { place }).catch(reportError)}>Show in folder</Button>
      <Button onPress={() => shell('openPlace', { place }).then(openDocument).catch(reportError)}>Open</Button>
    </>
  );
  return (
    <Notice bar tone={warning ? 'warning' : 'success'} actions={actions}>
      <strong>Merged</strong> {amount(outcome)} into <bdi>{printable(name)}</bdi>: {formatSize(outcome.bytesWritten)} of{' '}
      {target}.{verifiedNote(outcome.files)}
      {warning}
    </Notice>
  );
}

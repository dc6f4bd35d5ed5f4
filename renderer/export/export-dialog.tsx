import './export.css';
import { type ReactNode, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import type { Writing } from '../../shared/5-recipe/recipe';
import { describeRefusal } from '../../shared/6-pipeline/general/describe-report';
import { shell } from '../client/bridge';
import { useJob } from '../client/use-job';
import { runCommand, runCommandAfterClosing } from '../commands/registry';
import { markExported, setWriting } from '../state/recipes';
import { type Tab, useTab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { formatSize } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';
import { VerifyCheckbox } from '../ui/verify-checkbox';
import { copyName } from './copy-name';
import { ExportForecast } from './export-forecast';
import { ExportResult, type Written } from './export-result';
import { ExportSettings } from './export-settings';
import { InvalidBytes } from './invalid-bytes';
import { revealCharacter } from './reveal-character';
import { UnmappableCharacters } from './unmappable-characters';
import { useExportCheck } from './use-export-check';

/** From this size on, an export that can lose nothing need not wait for the check: it would stop by itself. */
const SLOW_CHECK_BYTES = 100e6;

function allowsLoss({ onInvalid, onUnmappable, substitutes }: Writing): boolean {
  return onInvalid !== 'fail' || onUnmappable !== 'fail' || Object.keys(substitutes).length > 0;
}

interface FormProps {
  tab: Tab;
  onWritten(written: Written): void;
  onClose(): void;
}

function ExportForm({ tab, onWritten, onClose }: FormProps): ReactNode {
  const { recipe } = tab;
  const job = useJob('exportCopy');
  const check = useExportCheck(tab, job.running);
  const [refusal, setRefusal] = useState<string>();
  const [verify, setVerify] = useState(false);
  const { report } = check;
  const canGoAhead = !report && !check.failure && tab.document.size > SLOW_CHECK_BYTES && !allowsLoss(recipe.write);
  const ready = !job.running && (canGoAhead || (check.settled && !report?.refused));

  const change = (changes: Partial<Writing>): void => {
    setRefusal(undefined);
    setWriting(tab.id, { ...recipe.write, ...changes });
  };
  const jump = (offset: number): void => {
    onClose();
    revealCharacter(tab, offset).catch(reportError);
    toast('Your export settings are kept.', {
      action: { label: 'Back to export', run: () => runCommand('export.copy') },
    });
  };
  const isBinary = tab.detection.content === 'binary';
  const wantsBytes = isBinary || (recipe.byteEdits.length > 0 && recipe.steps.length === 0);
  const exportBytes = (): void => {
    onClose();
    runCommandAfterClosing('export.bytes');
  };
  const stop = (): void => {
    job.cancel();
    toast('The export was cancelled.');
  };
  const submit = async (): Promise<void> => {
    if (!ready) return;
    const place = await shell('chooseSavePlace', {
      title: 'Export copy',
      name: copyName(tab.document, recipe.write.encoding),
      beside: tab.document.doc,
    });
    const outcome = place && (await job.run({ doc: tab.document.doc, recipe, place: place.place, verify }));
    if (!outcome) return;
    if (outcome.refused) return setRefusal(describeRefusal(outcome, recipe)[0]);
    markExported(tab.id, recipe);
    onWritten({ place, recipe, report: outcome });
  };

  const footer = (
    <>
      <span className="grow muted small">
        {report?.refused && check.settled
          ? 'Choose what to write, or another encoding.'
          : 'The source file stays as it is.'}
      </span>
      <Button onPress={job.running ? stop : onClose}>Cancel</Button>
      <Button variant="primary" type="submit" isDisabled={!ready}>
        Export…
      </Button>
    </>
  );
  const activity = job.progress?.verifying ? 'Verifying' : 'Exporting';
  const failure = job.failure?.message ?? refusal;
  return (
    <Dialog
      title={`Export a copy of ${printable(tab.document.name)}`}
      onClose={job.running ? stop : onClose}
      onSubmit={() => void submit().catch(reportError)}
      footer={footer}
    >
      {wantsBytes && !job.running && (
        <Notice
          tone={isBinary ? 'warning' : 'info'}
          actions={
            <Button small onPress={exportBytes}>
              Export the bytes…
            </Button>
          }
        >
          {isBinary
            ? 'This file holds binary data, which converting as text will damage.'
            : 'To keep your byte edits and convert nothing, export the bytes as they are.'}
        </Notice>
      )}
      <ExportSettings tab={tab} isDisabled={job.running} onChange={change} />
      <VerifyCheckbox size={tab.document.size} asked={verify} isDisabled={job.running} onChange={setVerify} />
      {failure && <Notice tone="danger">{failure} Nothing was written.</Notice>}
      {job.running ? (
        <div className="stack tight export-section">
          <span className="numeric">
            {activity}… {job.progress && `${formatSize(job.progress.done)} of ${formatSize(job.progress.total)}`}
          </span>
          <Progress label={activity} {...job.progress} />
        </div>
      ) : (
        <>
          {report?.invalid && <InvalidBytes recipe={recipe} invalid={report.invalid} onChange={change} onJump={jump} />}
          {report && report.unmappable.length > 0 && (
            <UnmappableCharacters
              write={recipe.write}
              tallies={report.unmappable}
              settled={check.settled}
              onChange={change}
              onJump={jump}
            />
          )}
          <ExportForecast tab={tab} check={check} />
        </>
      )}
    </Dialog>
  );
}

export function ExportDialog({ tabId, onClose }: { tabId: string; onClose(): void }): ReactNode {
  const tab = useTab(tabId);
  const [written, setWritten] = useState<Written>();
  if (!tab) return null;
  if (written) return <ExportResult tab={tab} written={written} onClose={onClose} />;
  return <ExportForm tab={tab} onWritten={setWritten} onClose={onClose} />;
}

import './export.css';
import { type ReactNode, useState } from 'react';
import { printable } from '../../shared/1-text/printable';
import type { Writing } from '../../shared/5-recipe/recipe';
import { runCommand, runCommandAfterClosing } from '../commands/registry';
import { setWriting } from '../state/recipes';
import { type Tab, useTab } from '../state/tabs';
import { Button } from '../ui/button';
import { Dialog, openDialog } from '../ui/dialog';
import { formatSize } from '../ui/format';
import { Notice, Progress } from '../ui/notice';
import { reportError, toast } from '../ui/toast';
import { VerifyCheckbox } from '../ui/verify-checkbox';
import { ExportForecast } from './export-forecast';
import { ExportResult, type Saved } from './export-result';
import { ExportSettings } from './export-settings';
import { InvalidBytes } from './invalid-bytes';
import { writingToOffer } from './purposes';
import { revealCharacter } from './reveal-character';
import { UnmappableCharacters } from './unmappable-characters';
import { useExportCheck } from './use-export-check';
import { hasOriginal, useSaving, type Way } from './use-saving';

/** From this size on, an export that can lose nothing need not wait for the check: it would stop by itself. */
const SLOW_CHECK_BYTES = 100e6;

const WAY_LABELS: Record<Way, string> = { copy: 'Export…', replace: 'Replace the original…' };

function allowsLoss({ onInvalid, onUnmappable, substitutes }: Writing): boolean {
  return onInvalid !== 'fail' || onUnmappable !== 'fail' || Object.keys(substitutes).length > 0;
}

interface FormProps {
  tab: Tab;
  way: Way;
  onSaved(saved: Saved): void;
  onClose(): void;
}

function ExportForm({ tab, way, onSaved, onClose }: FormProps): ReactNode {
  const { recipe } = tab;
  const job = useSaving(tab, onSaved);
  const check = useExportCheck(tab, job.running);
  const [verify, setVerify] = useState(false);
  const { report } = check;
  const canGoAhead = !report && !check.failure && tab.document.size > SLOW_CHECK_BYTES && !allowsLoss(recipe.write);
  const ready = !job.running && (canGoAhead || (check.settled && !report?.refused));

  const change = (changes: Partial<Writing>): void => {
    job.forgetFailure();
    setWriting(tab.id, { ...recipe.write, ...changes });
  };
  const jump = (offset: number): void => {
    onClose();
    revealCharacter(tab, offset).catch(reportError);
    toast('Your export settings are kept.', {
      action: { label: 'Back to export', run: () => runCommand(`export.${way}`) },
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
  const save = (chosen: Way) => (): void => {
    if (ready) (chosen === 'copy' ? job.exportCopy(verify) : job.replaceOriginal()).catch(reportError);
  };

  const footer = (
    <>
      <span className="grow muted small">
        {report?.refused && check.settled && 'Choose what to write, or another encoding.'}
      </span>
      <Button onPress={job.running ? stop : onClose}>Cancel</Button>
      {hasOriginal(tab) && (
        <Button isDisabled={!ready} onPress={save(way === 'copy' ? 'replace' : 'copy')}>
          {WAY_LABELS[way === 'copy' ? 'replace' : 'copy']}
        </Button>
      )}
      <Button variant="primary" type="submit" isDisabled={!ready}>
        {WAY_LABELS[way]}
      </Button>
    </>
  );
  const activity = job.progress?.verifying ? 'Verifying' : 'Exporting';
  return (
    <Dialog
      title={`${way === 'copy' ? 'Export a copy of' : 'Replace'} ${printable(tab.document.name)}`}
      onClose={job.running ? stop : onClose}
      onSubmit={save(way)}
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
      {way === 'copy' && (
        <VerifyCheckbox size={tab.document.size} asked={verify} isDisabled={job.running} onChange={setVerify} />
      )}
      {job.failure && <Notice tone="danger">{job.failure} Nothing was written.</Notice>}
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

function ExportDialog({ tabId, way, onClose }: { tabId: string; way: Way; onClose(): void }): ReactNode {
  const tab = useTab(tabId);
  const [saved, setSaved] = useState<Saved>();
  if (saved) return <ExportResult saved={saved} onClose={onClose} />;
  return tab && <ExportForm tab={tab} way={way} onSaved={setSaved} onClose={onClose} />;
}

/** `way` is what Enter does. Resolves when the dialog has closed. */
export function openExportDialog(tab: Tab, way: Way): Promise<void> {
  setWriting(tab.id, writingToOffer(tab));
  return new Promise((resolve) =>
    openDialog((close) => {
      const onClose = (): void => {
        close();
        resolve();
      };
      return <ExportDialog tabId={tab.id} way={way} onClose={onClose} />;
    }),
  );
}

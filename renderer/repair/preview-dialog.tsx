import { engine } from '../client/bridge';
import { onTab, type Tab } from '../state/tabs';
import { openDialog } from '../ui/dialog';
import { toast } from '../ui/toast';
import { StepPreview } from './step-preview';
import { sureRepair, type Trial } from './trial';

export function openPreviewDialog(tab: Tab, trial: Trial): void {
  openDialog((close) => (
    <StepPreview tab={tab} title="Preview the repair" trial={trial} onClose={close}>
      <p>{trial.explanation}.</p>
    </StepPreview>
  ));
}

/** Hands the repair that the file most needs to `show`. */
export async function withLikeliestRepair(tab: Tab, show: (tab: Tab, trial: Trial) => void): Promise<void> {
  const trial =
    sureRepair(tab.scan) ??
    (await engine('suggestRepairs', { ...onTab(tab), near: [tab.selection.start] })).suggestions.at(0);
  if (trial) show(tab, trial);
  else toast('No garbled text was found.');
}

import { create } from 'zustand';
import { bridge, shell } from '../client/bridge';
import { connectCommands } from '../commands/connect';
import { registerCommands } from '../commands/registry';
import { runScans } from '../scan/scans';
import { exportFixes } from '../state/documents';
import { setPlaceOpener, showOpened } from '../state/opened';
import { usePreferences } from '../state/preferences';
import { hasUnexportedFixes } from '../state/recipes';
import { documentTabs, updateTab, useTabs } from '../state/tabs';
import { isDialogOpen } from '../ui/dialog';
import { reportError, toast } from '../ui/toast';
import { rescueLostFocus } from '../workspace/focus';
import { FEATURES } from './features';
import { reopenTabs } from './kept-tabs';

/** False until the files that the window starts with have their tabs. */
export const useStarted = create<boolean>(() => false);

async function exportAndClose(): Promise<void> {
  if (isDialogOpen()) return void toast('Close this dialog first, and then export.');
  for (const { id } of documentTabs().filter(hasUnexportedFixes)) if (!(await exportFixes(id))) return;
  await shell('closeWindow');
}

export async function start(): Promise<void> {
  registerCommands(FEATURES.flatMap((feature) => feature.commands ?? []));
  setPlaceOpener(FEATURES.find((feature) => feature.openPlaces)?.openPlaces);
  connectCommands();
  rescueLostFocus();
  useTabs.subscribe(runScans);
  bridge.onEvent((event) => {
    if (event.type === 'opened') void showOpened(event.opened);
    if (event.type === 'export-before-closing') exportAndClose().catch(reportError);
    if (event.type !== 'source-changed') return;
    const tab = documentTabs().find(({ document }) => document.doc === event.doc);
    if (tab) updateTab(tab.id, { sourceChange: event.change });
  });

  try {
    const { kept, opened, preferences, notices } = await shell('start');
    usePreferences.setState(preferences);
    for (const notice of notices) toast(notice, { tone: 'warning', forWindow: true });
    await reopenTabs(kept);
    await showOpened(opened);
  } finally {
    useStarted.setState(true, true);
  }
}

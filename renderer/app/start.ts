import { create } from 'zustand';
import { plainRecipe, textKey } from '../../shared/5-recipe/recipe';
import { bridge, shell } from '../client/bridge';
import { connectCommands } from '../commands/connect';
import { registerCommands } from '../commands/registry';
import { runScans } from '../scan/scans';
import { openDocument } from '../state/documents';
import { setPlaceOpener, showOpened } from '../state/opened';
import { usePreferences } from '../state/preferences';
import { hasUnexportedFixes } from '../state/recipes';
import { documentTabs, type Tab, updateTab, useTabs } from '../state/tabs';
import { reportError, toast } from '../ui/toast';
import { rescueLostFocus } from '../workspace/focus';
import { FEATURES } from './features';

/** False until the files that the window starts with have their tabs. */
export const useStarted = create<boolean>(() => false);

let keptTabs: Tab[] = [];

/** The main process holds a copy of each recipe, in case the page crashes. */
function keepTabs(): void {
  const tabs = documentTabs();
  const isKept = (tab: Tab, index: number): boolean =>
    (['document', 'recipe', 'exportedKey'] as const).every((key) => tab[key] === keptTabs[index][key]);
  if (tabs.length === keptTabs.length && tabs.every(isKept)) return;
  keptTabs = tabs;
  shell('keepTabs', {
    tabs: tabs.map((tab) => ({ doc: tab.document.doc, recipe: tab.recipe, unexported: hasUnexportedFixes(tab) })),
  }).catch(reportError);
}

export async function start(): Promise<void> {
  registerCommands(FEATURES.flatMap((feature) => feature.commands ?? []));
  setPlaceOpener(FEATURES.find((feature) => feature.openPlaces)?.openPlaces);
  connectCommands();
  rescueLostFocus();
  useTabs.subscribe(runScans);
  bridge.onEvent((event) => {
    if (event.type === 'opened') void showOpened(event.opened);
    if (event.type !== 'source-changed') return;
    const tab = documentTabs().find(({ document }) => document.doc === event.doc);
    if (tab) updateTab(tab.id, { sourceChange: event.change });
  });

  try {
    const { kept, opened, preferences, notices } = await shell('start');
    usePreferences.setState(preferences);
    for (const notice of notices) toast(notice, { tone: 'warning' });
    for (const { document, recipe, unexported } of kept) {
      const id = await openDocument(document, recipe).catch(reportError);
      if (!id || !recipe) continue;
      // The undo history is gone; one step back leads to the file as it is.
      updateTab(id, unexported ? { past: [plainRecipe(recipe.read)] } : { exportedKey: textKey(recipe) });
    }
    useTabs.subscribe(keepTabs);
    await showOpened(opened);
  } finally {
    useStarted.setState(true, true);
  }
}

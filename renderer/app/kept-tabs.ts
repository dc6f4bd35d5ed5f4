// The main process holds a copy of each tab, in case the page crashes, and stores it for the next run.
import { printable } from '../../shared/1-text/printable';
import { type Recipe, textKey } from '../../shared/5-recipe/recipe';
import type { KeptTab, TabState } from '../../shared/9-protocol/bridge';
import { engine, shell } from '../client/bridge';
import { withoutOffsets } from '../source/reload';
import { openDocument } from '../state/documents';
import { isSameReading } from '../state/reading';
import { changeRecipe, hasUnexportedFixes } from '../state/recipes';
import { activateTab, documentTabs, type Tab, updateTab, useTabs } from '../state/tabs';
import { reportError, reportForWindow, toast } from '../ui/toast';

/** By document. Undefined while it is being taken, and if the file changed before that. */
const fingerprints = new Map<string, string | undefined>();
let kept: { tabs: Tab[]; activeId?: string } | undefined;

function holdsChoices({ recipe, detection, readingChosen, writingChosen }: Tab): boolean {
  const isChanged = recipe.steps.length + recipe.byteEdits.length > 0 || !isSameReading(recipe.read, detection.reading);
  return isChanged || Boolean(readingChosen || writingChosen);
}

async function takeFingerprint(doc: string): Promise<string | undefined> {
  fingerprints.set(doc, undefined);
  fingerprints.set(doc, await engine('fingerprint', { doc }).catch(() => undefined));
  return fingerprints.get(doc);
}

function stateOf(tab: Tab): TabState & { doc: string } {
  const { id, document, recipe, readingChosen } = tab;
  const { doc } = document;
  const state = { doc, unexported: hasUnexportedFixes(tab), active: id === kept?.activeId };
  if (!holdsChoices(tab)) return state;
  if (!fingerprints.has(doc)) void takeFingerprint(doc).then(sendTabs);
  return { ...state, recipe, readingChosen, fingerprint: fingerprints.get(doc) };
}

function sendTabs(): void {
  kept = { tabs: documentTabs(), activeId: useTabs.getState().activeId };
  shell('keepTabs', { tabs: kept.tabs.map(stateOf) }).catch(reportError);
}

function sendTabsIfChanged(): void {
  const tabs = documentTabs();
  const isKept = (tab: Tab, index: number): boolean =>
    (['document', 'recipe', 'exportedKey', 'readingChosen'] as const).every(
      (key) => tab[key] === kept?.tabs[index][key],
    );
  if (kept?.activeId !== useTabs.getState().activeId || tabs.length !== kept?.tabs.length || !tabs.every(isKept))
    sendTabs();
}

/** The file is read as it is now. Only fixes that fit any file, and were not written anywhere, are still of use. */
async function reopenChanged({ document, unexported }: KeptTab, recipe: Recipe): Promise<string> {
  const id = await openDocument(document);
  if (!unexported) return id;
  const { steps } = withoutOffsets(recipe);
  if (steps.length > 0) changeRecipe(id, (fresh) => ({ ...fresh, steps }));
  const isWhole = steps.length === recipe.steps.length && recipe.byteEdits.length + recipe.read.regions.length === 0;
  const fates = [
    !isWhole && 'Typed text, byte edits and fixes of single places belonged to the old file, and were discarded.',
    steps.length > 0 && 'Your fixes of the whole file are applied to the new one; check that they still fit.',
  ];
  toast([`${printable(document.name)} has changed since you last had it open.`, ...fates.filter(Boolean)].join(' '), {
    tone: 'warning',
  });
  return id;
}

async function reopen(tab: KeptTab): Promise<string> {
  const { document, recipe, unexported, readingChosen, fingerprint, fromLastRun } = tab;
  if (!recipe) return openDocument(document);
  if (!fromLastRun) fingerprint && fingerprints.set(document.doc, fingerprint);
  else if (!fingerprint || (await takeFingerprint(document.doc)) !== fingerprint) return reopenChanged(tab, recipe);
  const id = await openDocument(document, recipe);
  // The undo history is gone; one step back leads to the file as it is.
  const history = unexported ? { past: [{ ...recipe, byteEdits: [], steps: [] }] } : { exportedKey: textKey(recipe) };
  updateTab(id, { ...history, readingChosen });
  return id;
}

/** Brings the kept tabs back, and from then on keeps every change. */
export async function reopenTabs(tabs: readonly KeptTab[]): Promise<void> {
  let activeId: string | undefined;
  for (const tab of tabs) {
    const id = await reopen(tab).catch(reportForWindow);
    if (tab.active) activeId = id;
  }
  if (activeId) activateTab(activeId);
  useTabs.subscribe(sendTabsIfChanged);
  sendTabs();
}

import { toFailure, UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import { plainRecipe, type Reading, type Recipe } from '../../shared/5-recipe/recipe';
import type { DocumentInfo } from '../../shared/9-protocol/bridge';
import { engine, shell } from '../client/bridge';
import { runCommand } from '../commands/registry';
import { ask } from '../ui/confirm';
import { hasUnexportedFixes } from './recipes';
import { activateTab, documentTabs, getTab, putTab, removeTab, type Tab } from './tabs';

/** Detects the encoding from samples. Without a recipe, the format is recognised, and so is the reading if none is given. */
export async function createTab(document: DocumentInfo, given?: Recipe | Reading): Promise<Tab> {
  const { doc } = document;
  const [recipe, stated] = given && 'steps' in given ? [given] : [undefined, given];
  const detection = await engine('detect', { doc, byteEdits: recipe?.byteEdits ?? [] });
  const read = stated ?? detection.reading;
  const { format } =
    recipe || detection.content === 'binary' ? {} : await engine('recogniseFormat', { doc, byteEdits: [], read });
  return {
    kind: 'document',
    id: document.doc,
    document,
    detection,
    recipe: recipe ?? { ...plainRecipe(read), format },
    declined: [],
    past: [],
    future: [],
    selection: { start: 0, end: 0 },
    highlights: [],
    scanState: detection.content === 'binary' ? 'stopped' : 'running',
  };
}

/** Shows a document in a tab and gives the tab's id. A file that is already open keeps its tab. */
export async function openDocument(document: DocumentInfo, given?: Recipe | Reading): Promise<string> {
  const same = documentTabs().find((tab) => document.path !== undefined && tab.document.path === document.path);
  if (same && !given) {
    activateTab(same.id);
    if (same.document.doc !== document.doc) await shell('close', { doc: document.doc });
    return same.id;
  }
  try {
    const tab = await createTab(document, given);
    putTab(tab);
    return tab.id;
  } catch (error) {
    await shell('close', { doc: document.doc });
    const { code, message } = toFailure(error);
    throw new UserError(code, `${printable(document.name)} could not be read. ${message}`);
  }
}

/** Leads through the export of a tab. True if no fix is left unexported when its dialog has closed. */
export async function exportFixes(id: string): Promise<boolean> {
  activateTab(id);
  // A dialog that has just closed gives the focus back a frame later.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  await runCommand('export.copy');
  const tab = getTab(id);
  return !tab || !hasUnexportedFixes(tab);
}

/** Closes a document or a view, asking first if fixes would be lost. */
export async function closeTab(id: string): Promise<void> {
  const tab = getTab(id);
  if (tab && hasUnexportedFixes(tab)) {
    const answer = await ask({
      title: 'Close without exporting?',
      message: `Your fixes to ${printable(tab.document.name)} have not been exported and will be discarded. The file itself is unchanged.`,
      action: 'Discard fixes',
      instead: 'Export…',
    });
    if (answer === 'cancel' || (answer === 'instead' && !(await exportFixes(id)))) return;
  }
  // Replacing the original has given the tab a new document.
  const doc = getTab(id)?.document.doc;
  removeTab(id);
  if (doc) await shell('close', { doc });
}

import { namesOffsets } from '../../shared/4-steps/kinds';
import { type Recipe, readingOf, type Writing, writingOf } from '../../shared/5-recipe/recipe';
import { shell } from '../client/bridge';
import { createTab } from '../state/documents';
import { isSameReading, readsAsDetected } from '../state/reading';
import { editedSize } from '../state/recipes';
import { type Tab, updateTab } from '../state/tabs';
import { confirm } from '../ui/confirm';

/** Edits at offsets would land on other text in a changed file. */
export function withoutOffsets(recipe: Recipe): Recipe {
  const steps = recipe.steps.filter((step) => !namesOffsets(step));
  return { ...recipe, byteEdits: [], steps, read: { ...recipe.read, regions: [] } };
}

/** Opens the file afresh, and keeps the chosen encoding and the steps that fit any file. */
export async function reload(tab: Tab): Promise<void> {
  const kept = withoutOffsets(tab.recipe);
  const isDetected = isSameReading(tab.recipe.read, tab.detection.reading);
  const losesRegions = !isDetected && tab.recipe.read.regions.length > 0;
  if (losesRegions || tab.recipe.byteEdits.length > 0 || kept.steps.length < tab.recipe.steps.length) {
    const message =
      'Byte edits, typed text and fixes of single places belong to offsets in the old file, so reloading discards them. Fixes of the whole file are kept.';
    if (!(await confirm({ title: 'Reload and discard some edits?', message, action: 'Reload' }))) return;
  }
  await showAfresh(tab, ({ recipe }) => ({ recipe: isDetected ? { ...kept, read: recipe.read } : kept }));
}

/** Shows the file that has replaced the original. It needs no fixes, and its encoding is known. */
export function showReplaced(tab: Tab, write: Writing): Promise<void> {
  const read = readingOf(write.encoding);
  return showAfresh(tab, ({ detection, recipe }) => ({
    recipe: { ...recipe, read, write: { ...writingOf(write.encoding), bom: write.bom } },
    readingChosen: detection.certainty === 'close-call' || !readsAsDetected(read, detection),
  }));
}

async function showAfresh(tab: Tab, carryOver: (fresh: Tab) => Partial<Tab>): Promise<void> {
  const fresh = await createTab(await shell('reload', { doc: tab.document.doc }));
  const cursor = Math.min(tab.selection.start, editedSize(fresh));
  const cleared = { scan: undefined, failure: undefined, sourceChange: undefined, exportedKey: undefined };
  updateTab(tab.id, {
    ...fresh,
    ...cleared,
    ...carryOver(fresh),
    id: tab.id,
    selection: { start: cursor, end: cursor },
  });
}

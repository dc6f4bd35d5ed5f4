import { type Reading, type Recipe, type Step, textKey, type Writing, withSteps } from '../../shared/5-recipe/recipe';
import { isSameReading, readsAsDetected } from './reading';
import { type Tab, updateTab } from './tabs';

const UNDO_DEPTH = 500;

/** A scan belongs to the text that it read. */
function withRecipe(tab: Tab, recipe: Recipe): Partial<Tab> {
  return textKey(recipe) === textKey(tab.recipe) ? { recipe } : { recipe, scan: undefined, scanState: 'running' };
}

/** One undoable change. With `amend` it becomes part of the change before it. */
export function changeRecipe(id: string, change: (recipe: Recipe) => Recipe, { amend = false } = {}): void {
  updateTab(id, (tab) => {
    const recipe = change(tab.recipe);
    if (recipe === tab.recipe) return {};
    const past = amend ? tab.past : [...tab.past.slice(1 - UNDO_DEPTH), tab.recipe];
    return { ...withRecipe(tab, recipe), past, future: [] };
  });
}

export function readAs(id: string, read: Reading, options?: { amend: boolean }): void {
  changeRecipe(id, (recipe) => (isSameReading(recipe.read, read) ? recipe : { ...recipe, read }), options);
}

export function addSteps(id: string, ...steps: Step[]): void {
  changeRecipe(id, (recipe) => withSteps(recipe, ...steps));
}

/** How the text is written is a setting, which undo and redo leave alone. */
export function setWriting(id: string, write: Writing): void {
  updateTab(id, ({ recipe }) => ({ recipe: { ...recipe, write }, writingChosen: true }));
}

export function undo(id: string): void {
  updateTab(id, (tab) => {
    const previous = tab.past.at(-1);
    if (!previous) return {};
    const recipe = { ...previous, write: tab.recipe.write };
    return { ...withRecipe(tab, recipe), past: tab.past.slice(0, -1), future: [tab.recipe, ...tab.future] };
  });
}

export function redo(id: string): void {
  updateTab(id, (tab) => {
    const [next, ...future] = tab.future;
    if (!next) return {};
    return { ...withRecipe(tab, { ...next, write: tab.recipe.write }), past: [...tab.past, tab.recipe], future };
  });
}

export function markExported(id: string, recipe: Recipe): void {
  updateTab(id, { exportedKey: textKey(recipe) });
}

/** Whether the user has done work that the file alone would not bring back. */
export function hasFixes({ recipe: { byteEdits, steps, read }, detection }: Tab): boolean {
  const hasOwnRegions = read.regions.length > 0 && !readsAsDetected(read, detection);
  return hasOwnRegions || byteEdits.length > 0 || steps.some((step) => step.enabled);
}

export function hasUnexportedFixes(tab: Tab): boolean {
  return hasFixes(tab) && (tab.exportedKey === undefined || textKey(tab.recipe) !== tab.exportedKey);
}

/** The document's size with its byte edits. */
export function editedSize({ document, recipe }: Tab): number {
  return recipe.byteEdits.reduce((size, edit) => size + edit.hex.length / 2 - (edit.end - edit.start), document.size);
}

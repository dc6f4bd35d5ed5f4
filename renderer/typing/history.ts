import type { ByteRange } from '../../shared/1-text/byte-source';
import type { Recipe } from '../../shared/5-recipe/recipe';
import { changeRecipe, redo, undo } from '../state/recipes';
import { getTab, type Tab, updateTab } from '../state/tabs';

/** Keys of one kind join in one step of undo. A paste or a cut has no kind, and stands alone. */
export type BurstKind = 'typing' | 'deleting';

/** A burst also ends when the caret is moved. */
const BURST_PAUSE = 2000;

interface Burst {
  kind?: BurstKind;
  time: number;
  stepsBefore: Recipe['steps'];
  selectionBefore: ByteRange;
  selectionAfter: ByteRange;
}

/** By the steps that each left behind, which undo and redo bring back as they are. */
const bursts = new WeakMap<Recipe['steps'], Burst>();

/** Makes `recipe` the tab's, with the caret at `selection`. */
export function recordTyping(tab: Tab, recipe: Recipe, selection: ByteRange, kind?: BurstKind): void {
  const time = performance.now();
  const last = bursts.get(tab.recipe.steps);
  const goesOn =
    kind !== undefined &&
    last?.kind === kind &&
    last.selectionAfter === tab.selection &&
    last.stepsBefore === tab.past.at(-1)?.steps &&
    time - last.time < BURST_PAUSE;
  const { stepsBefore, selectionBefore } = goesOn
    ? last
    : { stepsBefore: tab.recipe.steps, selectionBefore: tab.selection };
  bursts.set(recipe.steps, { kind, time, stepsBefore, selectionBefore, selectionAfter: selection });
  changeRecipe(tab.id, ({ write }) => ({ ...recipe, write }), { amend: goesOn });
  updateTab(tab.id, { selection, backward: false });
}

function returnTo(id: string, selection: ByteRange): void {
  updateTab(id, { selection, backward: false, reveal: { offset: selection.start } });
}

/** Undo, which takes the caret back to where the typing began. */
export function undoWithCaret({ id, recipe }: Tab): void {
  const burst = bursts.get(recipe.steps);
  undo(id);
  if (!burst || burst.stepsBefore !== getTab(id)?.recipe.steps) return;
  burst.kind = undefined;
  returnTo(id, burst.selectionBefore);
}

export function redoWithCaret({ id, recipe, future }: Tab): void {
  const burst = future.length > 0 ? bursts.get(future[0].steps) : undefined;
  redo(id);
  if (burst?.stepsBefore === recipe.steps) returnTo(id, burst.selectionAfter);
}

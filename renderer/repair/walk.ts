// A walk takes the user through the places that one step would change, to accept or skip each.
import { create } from 'zustand';
import type { ByteRange } from '../../shared/1-text/byte-source';
import type { Recipe, Step } from '../../shared/5-recipe/recipe';
import { changeRecipe } from '../state/recipes';
import { showPanel } from '../state/side-panel';
import { type Tab, updateTab } from '../state/tabs';
import type { Trial } from './trial';

export interface Walk extends Trial {
  tabId: string;
  /** The recipe before the walk. Places are found in its text. */
  base: Recipe;
  /** The undo history before the walk. */
  past: Recipe[];
  accepted: ByteRange[];
  skipped: ByteRange[];
  /** Where the search for the next place starts. */
  from: number;
}

/** Each decision puts a new list of steps in the undo history, so undo and redo lead from one state of the walk to the next. */
const useWalks = create<{ states?: WeakMap<Step[], Walk> }>(() => ({}));

export function startWalk(tab: Tab, { explanation, step }: Trial): void {
  const { id, recipe, past } = tab;
  const walk = { explanation, step, tabId: id, base: recipe, past, accepted: [], skipped: [], from: 0 };
  useWalks.setState({ states: new WeakMap([[recipe.steps, walk]]) });
  showPanel('repair');
}

/** The tab's walk. Any other change to the text hides it. */
export function useWalk({ recipe }: Tab): Walk | undefined {
  const walk = useWalks().states?.get(recipe.steps);
  return walk?.base.read === recipe.read && walk.base.byteEdits === recipe.byteEdits ? walk : undefined;
}

export function decide(walk: Walk, { start, end }: ByteRange, verdict: 'accepted' | 'skipped'): void {
  const next = { ...walk, [verdict]: [...walk[verdict], { start, end }], from: Math.max(end, start + 1) };
  const steps = [...walk.base.steps, ...(next.accepted.length > 0 ? [{ ...walk.step, only: next.accepted }] : [])];
  useWalks.getState().states?.set(steps, next);
  changeRecipe(walk.tabId, (recipe) => ({ ...recipe, steps }));
}

/** Once it is over, the whole walk is one change to undo. */
function close({ tabId, base, past }: Walk, step: Step | undefined): void {
  useWalks.setState({ states: undefined });
  changeRecipe(tabId, (recipe) => ({ ...recipe, steps: step ? [...base.steps, step] : base.steps }));
  updateTab(tabId, { past: step ? [...past, base] : past });
}

export function endWalk(walk: Walk): void {
  close(walk, walk.accepted.length > 0 ? { ...walk.step, only: walk.accepted } : undefined);
}

/** With nothing skipped, the step holds no offsets, so the recipe still fits other files. */
export function acceptTheRest(walk: Walk): void {
  close(walk, walk.skipped.length > 0 ? { ...walk.step, except: walk.skipped } : walk.step);
}

// A walk takes the user through the places that one step would change, to accept or skip each.
import { create } from 'zustand';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { type Recipe, textKey, withSteps } from '../../shared/5-recipe/recipe';
import { changeRecipe } from '../state/recipes';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import type { Trial } from './trial';

export interface Walk extends Trial {
  tabId: string;
  /** The recipe before the walk. Places are found in its text. */
  base: Recipe;
  accepted: ByteRange[];
  skipped: ByteRange[];
  /** Where the search for the next place starts. */
  from: number;
}

const useWalks = create<{ walk?: Walk }>(() => ({}));

function recipeSoFar({ base, step, accepted }: Walk): Recipe {
  return accepted.length === 0 ? base : withSteps(base, { ...step, only: accepted });
}

/** The whole walk is one change to undo. */
function commit(walk: Walk, { steps }: Recipe): void {
  changeRecipe(walk.tabId, (recipe) => ({ ...recipe, steps }), { amend: walk.accepted.length > 0 });
}

export function startWalk(tab: Tab, { explanation, step }: Trial): void {
  useWalks.setState({
    walk: { explanation, step, tabId: tab.id, base: tab.recipe, accepted: [], skipped: [], from: 0 },
  });
  showPanel('repair');
}

/** The tab's walk. Any other change to the recipe, such as an undo, ends it. */
export function useWalk(tab: Tab): Walk | undefined {
  const { walk } = useWalks();
  return walk?.tabId === tab.id && textKey(recipeSoFar(walk)) === textKey(tab.recipe) ? walk : undefined;
}

export function decide(walk: Walk, { start, end }: ByteRange, verdict: 'accepted' | 'skipped'): void {
  const next = { ...walk, [verdict]: [...walk[verdict], { start, end }], from: Math.max(end, start + 1) };
  if (verdict === 'accepted') commit(walk, recipeSoFar(next));
  useWalks.setState({ walk: next });
}

export function endWalk(): void {
  useWalks.setState({ walk: undefined });
}

/** With nothing skipped, the step holds no offsets, so the recipe still fits other files. */
export function acceptTheRest(walk: Walk): void {
  commit(walk, withSteps(walk.base, walk.skipped.length > 0 ? { ...walk.step, except: walk.skipped } : walk.step));
  endWalk();
}

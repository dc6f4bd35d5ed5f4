import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { engine, shell } from '../client/bridge';
import { changeRecipe } from '../state/recipes';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import { toast } from '../ui/toast';

/** A recipe with offsets is checked against every byte of its file, which takes a while from about this size. */
const SLOW_CHECKSUM_BYTES = 500e6;

function sayIfSlow({ document }: Tab): void {
  if (document.size > SLOW_CHECKSUM_BYTES)
    toast('If the recipe holds offsets, the whole file is read first to identify it.');
}

export async function saveRecipe(tab: Tab): Promise<void> {
  const name = `${tab.document.name.replace(/(?<=.)\.[^.]*$/, '')}.recipe.json`;
  const place = await shell('chooseSavePlace', { title: 'Save recipe', name, beside: tab.document.doc });
  if (!place) return;
  sayIfSlow(tab);
  const { tied } = await engine('saveRecipe', { doc: tab.document.doc, recipe: tab.recipe, place: place.place });
  const reach = tied
    ? 'It holds offsets, so it fits only this file.'
    : 'It holds no offsets, so it fits other files too.';
  toast(`Saved ${printable(place.name)}. ${reach}`, { tone: 'success' });
}

export async function loadRecipe(tab: Tab): Promise<void> {
  const [place] = await shell('choosePlaces', { title: 'Load recipe', what: 'file' });
  if (!place) return;
  sayIfSlow(tab);
  const { source: _checked, ...recipe } = await engine('openRecipe', { doc: tab.document.doc, place: place.place });
  changeRecipe(tab.id, () => recipe);
  showPanel('repair');
  toast(`Loaded ${printable(place.name)}: ${counted(recipe.steps.length, 'step')}.`, { tone: 'success' });
}

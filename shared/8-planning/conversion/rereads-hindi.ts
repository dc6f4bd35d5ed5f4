import type { ByteSource } from '../../1-text/byte-source';
import type { Watch } from '../../1-text/task-context';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe } from '../../5-recipe/recipe';
import { editedSource } from '../../6-pipeline/general/edited-source';
import { streamText } from '../../6-pipeline/general/read-text';

const DEVANAGARI = /[\u0900-\u097f]/;

/** Whether the recipe reads a font in a file that is converted already, where it would take commas for letters. */
export function rereadsHindi(original: ByteSource, recipe: Recipe, watch: Watch): boolean {
  const readsFont = recipe.steps.some((step) => step.enabled && kindOf(step).rereadsAs);
  if (!readsFont || !recipe.read.encoding.startsWith('utf-')) return false;
  for (const { text } of streamText(editedSource(original, recipe.byteEdits), { ...recipe, steps: [] })) {
    watch.signal.throwIfAborted();
    if (DEVANAGARI.test(text)) return true;
  }
  return false;
}

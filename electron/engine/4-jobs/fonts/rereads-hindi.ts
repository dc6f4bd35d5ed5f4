import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { streamText } from '../../../../shared/6-pipeline/general/read-text';
import { type Document, sourceOf } from '../../1-files/open-file';

const DEVANAGARI = /[\u0900-\u097f]/;

/** Whether the recipe reads a font in a file that is converted already, where it would take commas for letters. */
export function rereadsHindi(document: Document, recipe: Recipe, context: TaskContext): boolean {
  const readsFont = recipe.steps.some(({ kind, enabled }) => enabled && kind === 'font');
  if (!readsFont || !recipe.read.encoding.startsWith('utf-')) return false;
  for (const { text } of streamText(sourceOf(document, recipe.byteEdits), { ...recipe, steps: [] })) {
    context.checkCancelled();
    if (DEVANAGARI.test(text)) return true;
  }
  return false;
}

import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { assertRecipeFits } from '../../../shared/8-planning/conversion/recipe-source';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { loadRecipe } from '../4-jobs/recipes/load-recipe';

export default function openRecipe({ doc, place }: TaskParams<'openRecipe'>, context: TaskContext): Recipe {
  const recipe = loadRecipe(place);
  assertRecipeFits(recipe, sourceOf(doc), context);
  return recipe;
}

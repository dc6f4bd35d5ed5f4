import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import type { TaskParams } from '../2-threads/task';
import { loadRecipe } from '../4-jobs/recipes/load-recipe';
import { assertRecipeFits } from '../4-jobs/recipes/recipe-source';

export default function openRecipe({ doc, place }: TaskParams<'openRecipe'>, context: TaskContext): Recipe {
  const recipe = loadRecipe(place);
  assertRecipeFits(recipe, doc, context);
  return recipe;
}

import type { TaskContext } from '../../../shared/1-text/task-context';
import { formatRecipe, MAX_RECIPE_BYTES, RECIPE_TOO_LARGE } from '../../../shared/5-recipe/recipe-file';
import { tieToSource } from '../../../shared/8-planning/conversion/recipe-source';
import { ioError } from '../1-files/io-errors';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { saveVerified } from '../3-convert/verify-bytes';

export default async function saveRecipe(
  { doc, recipe, place }: TaskParams<'saveRecipe'>,
  context: TaskContext,
): Promise<{ tied: boolean }> {
  const saved = tieToSource(recipe, sourceOf(doc), context);
  const bytes = Buffer.from(formatRecipe(saved));
  if (bytes.length > MAX_RECIPE_BYTES) throw ioError(place, 'write', RECIPE_TOO_LARGE);
  await saveVerified(place, bytes, [doc], context);
  return { tied: saved.source !== undefined };
}

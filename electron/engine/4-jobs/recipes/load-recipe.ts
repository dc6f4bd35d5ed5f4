import { readRange } from '../../../../shared/1-text/byte-source';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { MAX_RECIPE_BYTES, parseRecipe } from '../../../../shared/5-recipe/recipe-file';
import { closeDocument, openDocument, sourceOf } from '../../1-files/open-file';

export function loadRecipe(path: string): Recipe {
  const document = openDocument(path);
  try {
    // One byte more than the limit is enough to refuse a file of any size.
    return parseRecipe(readRange(sourceOf(document), 0, MAX_RECIPE_BYTES + 1), path);
  } finally {
    closeDocument(document);
  }
}

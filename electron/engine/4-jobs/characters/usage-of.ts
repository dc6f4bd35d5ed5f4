import type { MappedText } from '../../../../shared/1-text/mapped-text';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { streamText } from '../../../../shared/6-pipeline/general/read-text';
import { countUsage } from '../../../../shared/7-analysis/characters/count-usage';
import type { Usage } from '../../../../shared/7-analysis/characters/usage';
import { assertUnchanged, type Document, sourceOf } from '../../1-files/open-file';

/** The characters of a document's text, after the recipe's steps. */
export function usageOf(document: Document, recipe: Recipe, context: TaskContext): Usage {
  const source = sourceOf(document, recipe.byteEdits);
  function* watchedText(): Generator<MappedText> {
    for (const piece of streamText(source, recipe)) {
      context.signal.throwIfAborted();
      if (piece.text !== '') context.progress({ done: piece.starts[0], total: source.size });
      yield piece;
    }
  }
  const usage = countUsage(watchedText());
  assertUnchanged(document);
  return usage;
}

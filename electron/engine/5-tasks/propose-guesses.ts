import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Proposals } from '../../../shared/7-analysis/guess/proposal';
import { givenWords, proposeFor } from '../../../shared/8-planning/conversion/plan-guess';
import { closeDocument, type Document, openDocument, sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default async function proposeGuesses(
  { doc, recipe, places }: TaskParams<'proposeGuesses'>,
  context: TaskContext,
): Promise<Proposals> {
  const lists: Document[] = [];
  try {
    for (const place of places) lists.push(openDocument(place));
    const given = await givenWords(
      lists.map((list) => sourceOf(list)),
      context,
    );
    return proposeFor(sourceOf(doc, recipe.byteEdits), recipe, context, { given });
  } finally {
    for (const list of lists) closeDocument(list);
  }
}

import { unionOf } from '../../../../shared/1-text/byte-source';
import type { TextEdit } from '../../../../shared/1-text/edits/edit-finder';
import { EditStream, rangeOfEdit } from '../../../../shared/1-text/edits/edit-stream';
import { type MappedText, NO_TEXT } from '../../../../shared/1-text/mapped-text';
import type { TaskContext } from '../../../../shared/1-text/task-context';
import { createFinder } from '../../../../shared/4-steps/create-finder';
import { withSteps } from '../../../../shared/5-recipe/recipe';
import { streamText, structureAt, withContext } from '../../../../shared/6-pipeline/general/read-text';
import { sourceOf } from '../../1-files/open-file';
import type { TaskParams } from '../../2-threads/task';

export interface TriedText {
  /** Unchanged, and it may reach outside what was asked for. */
  text: MappedText;
  /** Those that start at or after `from`. */
  edits: TextEdit[];
  done: number;
  total: number;
}

/** Adds those of `more` that start outside every edit. Both lists are sorted. */
function withEditsBetween(edits: TextEdit[], more: readonly TextEdit[]): TextEdit[] {
  let next = 0;
  const between = more.filter(({ from }) => {
    while (next < edits.length && edits[next].to <= from) next++;
    return next === edits.length || from < edits[next].from;
  });
  return [...edits, ...between].sort((first, second) => first.from - second.from);
}

/** What a step would do after the recipe's own steps, piece by piece. */
export function* tryStep(
  { doc, recipe, step, tidyings = [], from = 0 }: TaskParams<'countChanges'> & { from?: number },
  context: TaskContext,
  finderOf: typeof createFinder = createFinder,
): Generator<TriedText> {
  const source = sourceOf(doc, recipe.byteEdits);
  const only = unionOf(step.only ?? [{ start: 0, end: source.size }]);
  const start = Math.max(from, only[0]?.start ?? 0);
  const end = Math.max(start, Math.min(source.size, only.at(-1)?.end ?? 0));
  const around = withContext(source, withSteps(recipe, step), { start, end });
  const structure = structureAt(source, recipe, around.start);
  const stream = new EditStream(finderOf(step, recipe.read, undefined, structure));
  const tidiers = tidyings.map((tidying) => createFinder(tidying, recipe.read));
  let done = start;
  const watch = (more: MappedText, final: boolean): TriedText => {
    context.signal.throwIfAborted();
    const { text, edits: own } = stream.watch(more, final);
    const edits = tidiers.reduce((all, tidier) => withEditsBetween(all, tidier.find(text, true).edits), own);
    const startsInRange = (edit: TextEdit): boolean => {
      const offset = rangeOfEdit(edit, text).start;
      return offset >= start && (offset < end || end === source.size);
    };
    done = Math.max(done, Math.min(end, text.ends.at(-1) ?? 0));
    return { text, edits: edits.filter(startsInRange), done, total: end };
  };
  for (const more of streamText(source, recipe, around)) yield watch(more, false);
  yield watch(NO_TEXT, true);
}

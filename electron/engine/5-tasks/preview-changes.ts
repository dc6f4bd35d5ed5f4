import type { TaskContext } from '../../../shared/1-text/task-context';
import { lineCounter } from '../../../shared/7-analysis/search/line-counter';
import type { ChangedLine } from '../../../shared/9-protocol/repair';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { changedLines } from '../4-jobs/repair/changed-lines';
import { tryStep } from '../4-jobs/repair/try-step';

const MOST_LINES = 200;
/** With something to show, the search for more ends after this many bytes. */
const PATIENCE = 4 * 1024 * 1024;

export default function previewChanges(
  params: TaskParams<'previewChanges'>,
  context: TaskContext,
): { lines: ChangedLine[]; more: boolean } {
  const lineAt = lineCounter(sourceOf(params.doc, params.recipe.byteEdits), params.recipe, () =>
    context.signal.throwIfAborted(),
  );
  const lines: ChangedLine[] = [];
  for (const { text, edits, done, total } of tryStep(params, context)) {
    for (const changed of changedLines(text, edits)) {
      if (lines.length === MOST_LINES) return { lines, more: true };
      lines.push({ ...changed, line: lineAt(changed.start) });
    }
    if (lines.length > 0 && done < total && done > lines[0].start + PATIENCE) return { lines, more: true };
    context.progress({ done, total });
  }
  return { lines, more: false };
}

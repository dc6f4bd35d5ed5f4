import type { TaskContext } from '../../../shared/1-text/task-context';
import { lineCounter } from '../../../shared/7-analysis/search/line-counter';
import { search } from '../../../shared/7-analysis/search/search';
import { MAX_LISTED_HITS, type SearchResult } from '../../../shared/9-protocol/search';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default function searchFile(
  { doc, recipe, pattern }: TaskParams<'searchFile'>,
  context: TaskContext,
): SearchResult {
  const source = sourceOf(doc, recipe.byteEdits);
  const lineAt = lineCounter(source, recipe, () => context.signal.throwIfAborted());
  const result: SearchResult = { hits: [], count: 0, done: 0, total: source.size };
  for (const { hits, overruns, reached } of search(source, recipe, pattern)) {
    context.signal.throwIfAborted();
    for (const hit of hits.slice(0, MAX_LISTED_HITS - result.hits.length)) {
      // A copy, because a slice of a string keeps the whole chunk that it was cut from in memory.
      result.hits.push(structuredClone({ ...hit, line: lineAt(hit.start) }));
    }
    result.count += hits.length;
    if (overruns.length > 0) {
      result.overrun ??= { count: 0, firstOffset: overruns[0] };
      result.overrun.count += overruns.length;
    }
    result.done = reached;
    context.progress(result);
  }
  return result;
}

import { isBefore } from '../../../shared/1-text/caret';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { caretBefore, type Hit } from '../../../shared/7-analysis/search/hit';
import { search } from '../../../shared/7-analysis/search/search';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

/** Text can only be searched forwards, so a search backwards takes one stretch of this size after another. */
const BACKWARD_STRIDE = 2 * 1024 * 1024;

export default function nearestHit(
  { doc, recipe, pattern, offset, units = 0, direction }: TaskParams<'nearestHit'>,
  context: TaskContext,
): Hit | undefined {
  const source = sourceOf(doc, recipe.byteEdits);
  const isEarlier = (hit: Hit): boolean => isBefore(caretBefore(hit), { offset, units });
  if (direction === 'forward') {
    for (const { hits, reached } of search(source, recipe, pattern, { range: { start: offset, end: source.size } })) {
      const next = hits.find((hit) => !isEarlier(hit));
      if (next) return next;
      context.signal.throwIfAborted();
      context.progress({ done: reached - offset, total: source.size - offset });
    }
    return undefined;
  }
  for (let end = Math.min(offset, source.size) + 1; end > 0; end -= BACKWARD_STRIDE) {
    const range = { start: Math.max(0, end - BACKWARD_STRIDE), end: Math.min(end, source.size) };
    let last: Hit | undefined;
    for (const { hits } of search(source, recipe, pattern, { range })) {
      last = hits.findLast(isEarlier) ?? last;
      context.signal.throwIfAborted();
    }
    if (last) return last;
    context.progress({ done: offset - range.start, total: offset });
  }
  return undefined;
}

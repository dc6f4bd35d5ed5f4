import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Hit } from '../../../shared/7-analysis/search/hit';
import { search } from '../../../shared/7-analysis/search/search';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

/** Text can only be searched forwards, so a search backwards takes one stretch of this size after another. */
const BACKWARD_STRIDE = 2 * 1024 * 1024;

export default function nearestHit(
  { doc, recipe, pattern, offset, direction }: TaskParams<'nearestHit'>,
  context: TaskContext,
): Hit | undefined {
  const source = sourceOf(doc, recipe.byteEdits);
  if (direction === 'forward') {
    for (const { hits, reached } of search(source, recipe, pattern, { range: { start: offset, end: source.size } })) {
      if (hits.length > 0) return hits[0];
      context.signal.throwIfAborted();
      context.progress({ done: reached - offset, total: source.size - offset });
    }
    return undefined;
  }
  for (let end = Math.min(offset, source.size); end > 0; end -= BACKWARD_STRIDE) {
    const range = { start: Math.max(0, end - BACKWARD_STRIDE), end };
    let last: Hit | undefined;
    for (const { hits } of search(source, recipe, pattern, { range })) {
      last = hits.findLast(({ start }) => start < offset) ?? last;
      context.signal.throwIfAborted();
    }
    if (last) return last;
    context.progress({ done: offset - range.start, total: offset });
  }
  return undefined;
}

import type { TaskContext } from '../../../shared/1-text/task-context';
import { hitOf, textOf } from '../../../shared/7-analysis/findings/groups';
import type { Hit } from '../../../shared/7-analysis/search/hit';
import type { TaskParams } from '../2-threads/task';
import { type ReviewParams, reviewOf } from '../4-jobs/repair/review';

export default function listGroup(params: TaskParams<'listGroup'> & ReviewParams, context: TaskContext): Hit[] {
  const { group, from, limit } = params;
  const hits: Hit[] = [];
  for (const { places, done, total } of reviewOf(params, context).batches(from)) {
    for (const place of places) {
      if (textOf(place) !== group.before || (place.after ?? group.after) !== group.after) continue;
      const hit = hitOf(place);
      // A copy, because a slice of a string keeps all of that string alive.
      if (hit.start >= from && hits.push(structuredClone(hit)) === limit) return hits;
    }
    context.progress({ done, total });
  }
  return hits;
}

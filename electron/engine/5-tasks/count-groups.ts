import type { TaskContext } from '../../../shared/1-text/task-context';
import { GroupCounter, type Grouping } from '../../../shared/7-analysis/findings/groups';
import { type ReviewParams, reviewOf } from '../4-jobs/repair/review';

/** Thousands of groups take a while to sort and send. */
const REPORT_INTERVAL_MS = 1000;

export default function countGroups(params: ReviewParams, context: TaskContext): Grouping {
  const review = reviewOf(params, context);
  const counter = new GroupCounter(review.afterOf);
  let reported = performance.now();
  for (const { places, done, total } of review.batches(0)) {
    for (const place of places) counter.add(place, place.after, place.cause);
    if (performance.now() - reported < REPORT_INTERVAL_MS) continue;
    context.progress({ ...counter.grouping, done, total });
    reported = performance.now();
  }
  return counter.grouping;
}

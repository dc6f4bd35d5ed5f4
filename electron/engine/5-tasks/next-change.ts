import { rangeOfEdit } from '../../../shared/1-text/edits/edit-stream';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { cutMark, leadOf, trailOf } from '../../../shared/7-analysis/search/hit';
import type { Place } from '../../../shared/9-protocol/repair';
import type { TaskParams } from '../2-threads/task';
import { tryStep } from '../4-jobs/repair/try-step';

export default function nextChange(params: TaskParams<'nextChange'>, context: TaskContext): Place | undefined {
  for (const { text, edits, done, total } of tryStep(params, context)) {
    context.progress({ done, total });
    if (edits.length === 0) continue;
    const { from, to, text: after } = edits[0];
    const [lead, match, trail] = [leadOf(text.text, from), text.text.slice(from, to), trailOf(text.text, to)];
    return {
      ...rangeOfEdit(edits[0], text),
      lead: cutMark(text.text, from - lead.length - 1) + lead,
      match,
      trail: trail + cutMark(text.text, to + trail.length),
      after,
    };
  }
  return undefined;
}

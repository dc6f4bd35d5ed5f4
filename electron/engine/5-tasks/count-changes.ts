import type { TaskContext } from '../../../shared/1-text/task-context';
import type { ChangeCount } from '../../../shared/9-protocol/repair';
import type { TaskParams } from '../2-threads/task';
import { tryStep } from '../4-jobs/repair/try-step';

export default function countChanges(params: TaskParams<'countChanges'>, context: TaskContext): ChangeCount {
  let counted: ChangeCount = { count: 0, done: 0, total: 0 };
  for (const { edits, done, total } of tryStep(params, context)) {
    counted = { count: counted.count + edits.length, done, total };
    context.progress(counted);
  }
  return counted;
}

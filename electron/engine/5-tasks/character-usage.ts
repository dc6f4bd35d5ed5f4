import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Usage } from '../../../shared/7-analysis/characters/usage';
import type { TaskParams } from '../2-threads/task';
import { usageOf } from '../4-jobs/characters/usage-of';

export default function characterUsage({ doc, recipe }: TaskParams<'characterUsage'>, context: TaskContext): Usage {
  return usageOf(doc, recipe, context);
}

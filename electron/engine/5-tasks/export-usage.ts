import type { TaskContext } from '../../../shared/1-text/task-context';
import { usageRows } from '../../../shared/7-analysis/characters/rows';
import type { TaskParams } from '../2-threads/task';
import { saveRows } from '../4-jobs/characters/save-rows';

export default function exportUsage(
  { doc, characters, place }: TaskParams<'exportUsage'>,
  context: TaskContext,
): Promise<number> {
  return saveRows(place, usageRows(characters), [doc], context);
}

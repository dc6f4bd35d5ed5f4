import type { TaskContext } from '../../../shared/1-text/task-context';
import { tableRows } from '../../../shared/7-analysis/characters/rows';
import type { TaskParams } from '../2-threads/task';
import { saveRows } from '../4-jobs/characters/save-rows';

export default function exportCharacters(
  { place, ...query }: TaskParams<'exportCharacters'>,
  context: TaskContext,
): Promise<number> {
  return saveRows(place, [...tableRows({ ...query, assignedOnly: true })], [], context);
}

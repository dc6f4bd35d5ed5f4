import { listCharacters } from '../../../shared/7-analysis/characters/listing';
import type { ResultOf } from '../../../shared/9-protocol/engine';
import type { TaskParams } from '../2-threads/task';

export default function searchCharacters({
  limit,
  ...query
}: TaskParams<'searchCharacters'>): ResultOf<'searchCharacters'> {
  const found = [...listCharacters({ ...query, assignedOnly: true })];
  return { found: found.slice(0, limit), total: found.length };
}

import { compareSets } from '../../../shared/7-analysis/characters/listing';
import type { ResultOf } from '../../../shared/9-protocol/engine';
import type { TaskParams } from '../2-threads/task';

export default function compare({ limit, ...query }: TaskParams<'compareSets'>): ResultOf<'compareSets'> {
  const { differences, ...counts } = compareSets(query, query.against);
  return { ...counts, differences: differences.slice(0, limit), total: differences.length };
}

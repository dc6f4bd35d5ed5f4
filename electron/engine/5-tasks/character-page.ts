import { tablePage } from '../../../shared/7-analysis/characters/pages';
import type { TablePage } from '../../../shared/7-analysis/characters/table';
import type { TaskParams } from '../2-threads/task';

export default function characterPage({ encoding, order, page }: TaskParams<'characterPage'>): TablePage {
  return tablePage(encoding, order, page);
}

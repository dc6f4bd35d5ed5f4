import type { Hit } from '../../shared/7-analysis/search/hit';
import { engine } from '../client/bridge';
import { editedSize } from '../state/recipes';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';
import { openFind, patternOf, useQuery } from './query';

/** Selects the next or the last hit, counted from the selection, and goes round at the end of the file. */
export async function goToHit(tab: Tab, direction: 'forward' | 'backward'): Promise<Hit | undefined> {
  const query = useQuery.getState();
  const { pattern } = patternOf(query);
  if (!pattern) return void openFind(false);
  query.seeking?.abort();
  const seeking = new AbortController();
  useQuery.setState({ seeking, open: true, stopped: false });
  const from = (offset: number): Promise<Hit | undefined> =>
    engine('nearestHit', { ...onTab(tab), pattern, offset, direction }, { signal: seeking.signal });
  try {
    const { start, end } = tab.selection;
    let hit = await from(direction === 'forward' ? end : start);
    // An empty match, such as that of ^, would be found again and again.
    if (hit?.end === start && hit.start === start) hit = await from(start + 1);
    hit ??= await from(direction === 'forward' ? 0 : editedSize(tab));
    if (hit && !seeking.signal.aborted) reveal(tab.id, hit);
    return hit;
  } finally {
    if (useQuery.getState().seeking === seeking) useQuery.setState({ seeking: undefined });
  }
}

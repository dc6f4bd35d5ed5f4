import type { Caret } from '../../shared/1-text/caret';
import { caretBefore, type Hit } from '../../shared/7-analysis/search/hit';
import { engine } from '../client/bridge';
import { editedSize } from '../state/recipes';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';
import { edgesOf, hasSelectedText, TEXT_START, textEnd } from '../state/text-selection';
import { openFind, patternOf, useQuery } from './query';

/** Selects the next or the last hit, counted from the selection, and goes round at the end of the file. */
export async function goToHit(tab: Tab, direction: 'forward' | 'backward'): Promise<Hit | undefined> {
  const query = useQuery.getState();
  const { pattern } = patternOf(query);
  if (!pattern) return void openFind(false);
  query.seeking?.abort();
  const seeking = new AbortController();
  useQuery.setState({ seeking, open: true, stopped: false });
  const from = (caret: Caret): Promise<Hit | undefined> =>
    engine('nearestHit', { ...onTab(tab), pattern, ...caret, direction }, { signal: seeking.signal });
  try {
    const { start } = tab.selection;
    let hit = await from(edgesOf(tab.selection)[direction === 'forward' ? 'to' : 'from']);
    // An empty match, such as that of ^, would be found again and again.
    if (hit?.match === '' && hit.start === start) hit = await from({ offset: start + 1, units: 0 });
    hit ??= await from(direction === 'forward' ? TEXT_START : textEnd(editedSize(tab)));
    if (hit && !seeking.signal.aborted) reveal(tab.id, hit);
    return hit;
  } finally {
    if (useQuery.getState().seeking === seeking) useQuery.setState({ seeking: undefined });
  }
}

export function isSelectedHit(tab: Tab, hit: Hit): boolean {
  const { selection } = tab;
  if (hit.start !== selection.start || hit.end !== selection.end) return false;
  return !hit.span || (hasSelectedText(tab) && caretBefore(hit).units === edgesOf(selection).from.units);
}

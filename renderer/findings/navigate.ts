import { create } from 'zustand';
import {
  FINDING_TYPE_NAMES,
  FINDING_TYPES,
  type Finding,
  type FindingType,
} from '../../shared/7-analysis/findings/finding';
import { engine } from '../client/bridge';
import { editedSize } from '../state/recipes';
import { hasSelection, reveal } from '../state/selection';
import { getTab, onTab, type Tab } from '../state/tabs';
import { reportError, toast } from '../ui/toast';
import { typesFound } from './counts';

type Direction = 'forward' | 'backward';

/** A key held down must not queue up moves for long after it is released. */
const MOST_WAITING = 3;

/** The finding that the user last went to, which the list follows. */
export const useLastFinding = create<{ tabId?: string; finding?: Finding }>(() => ({}));

let queue = Promise.resolve();
let waiting = 0;

export function showFinding(tabId: string, finding: Finding): void {
  useLastFinding.setState({ tabId, finding });
  reveal(tabId, { start: finding.offset, end: finding.offset + finding.length });
}

/** Problems; notes only in a file that has nothing else. */
function typesToVisit({ scan }: Tab): FindingType[] {
  const onlyNotes = scan?.complete && typesFound(scan, 'damage', 'warning').length === 0;
  return FINDING_TYPE_NAMES.filter((type) => onlyNotes || FINDING_TYPES[type].severity !== 'note');
}

async function step(id: string, direction: Direction, type: FindingType | undefined): Promise<void> {
  const tab = getTab(id);
  if (!tab) return;
  const types = type ? [type] : typesToVisit(tab);
  const nearest = async (offset: number): Promise<Finding | undefined> =>
    (await engine('findings', { ...onTab(tab), offset, direction, types, limit: 1 }))[0];
  const forward = direction === 'forward';
  const next = await nearest(tab.selection.start + Number(forward && hasSelection(tab)));
  const found = next ?? (await nearest(forward ? 0 : editedSize(tab)));
  if (found) showFinding(id, found);
  if (!next)
    toast(found ? `Continued from the ${forward ? 'start' : 'end'} of the file.` : 'This file has no findings.');
}

/** Selects the next or previous finding, and goes round at the ends of the file. */
export function goToFinding(id: string, direction: Direction, type?: FindingType): void {
  if (waiting >= MOST_WAITING) return;
  waiting++;
  queue = queue
    .then(() => step(id, direction, type))
    .catch(reportError)
    .finally(() => waiting--);
}

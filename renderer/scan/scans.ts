import { toFailure } from '../../shared/1-text/errors';
import { type Recipe, textKey } from '../../shared/5-recipe/recipe';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import { engine, isCancelled } from '../client/bridge';
import { isSameReading } from '../state/reading';
import { activeTab, getTab, onTab, type Tab, updateTab } from '../state/tabs';

/** Arrow keys in the picker and typed bytes change the recipe many times a second. */
const RESCAN_DELAY = 150;

interface Run {
  doc: string;
  recipe: Recipe;
  controller: AbortController;
}

const scans = new Map<string, Run>();
const detections = new Map<string, Run>();

/** A reading that the user has not touched follows the detection, all through the undo history. */
function withDetection(tab: Tab, detection: Detection): Partial<Tab> {
  const follow = (recipe: Recipe): Recipe =>
    isSameReading(recipe.read, tab.detection.reading) ? { ...recipe, read: detection.reading } : recipe;
  const isOverturned = !isSameReading(detection.reading, tab.detection.reading);
  if (!isOverturned || follow(tab.recipe) === tab.recipe) return { detection };
  const recipes = { recipe: follow(tab.recipe), past: tab.past.map(follow), future: tab.future.map(follow) };
  return { detection, ...recipes, scan: undefined, scanState: 'running' };
}

async function detect({ id, document, recipe }: Tab, signal: AbortSignal): Promise<void> {
  const detection = await engine('detectThoroughly', { doc: document.doc, byteEdits: recipe.byteEdits }, { signal });
  if (!signal.aborted) updateTab(id, (tab) => withDetection(tab, { ...detection, provisional: false }));
}

async function scan(tab: Tab, signal: AbortSignal): Promise<void> {
  const isChanged = tab.past.length + tab.future.length > 0 || !isSameReading(tab.recipe.read, tab.detection.reading);
  if (isChanged) await new Promise((resolve) => setTimeout(resolve, RESCAN_DELAY));
  const scan = await engine('scan', onTab(tab), { signal, onProgress: (scan) => updateTab(tab.id, { scan }) });
  if (!signal.aborted) updateTab(tab.id, { scan, scanState: 'done' });
}

/** Ends the runs that are no longer wanted, and starts one for the tab in front. Others wait until they are. */
function keep(
  runs: Map<string, Run>,
  isWanted: (tab: Tab) => boolean,
  isValid: (old: Recipe, current: Recipe) => boolean,
  work: (tab: Tab, signal: AbortSignal) => Promise<void>,
): void {
  for (const [id, run] of runs) {
    const tab = getTab(id);
    if (tab && isWanted(tab) && tab.document.doc === run.doc && isValid(run.recipe, tab.recipe))
      run.recipe = tab.recipe;
    else {
      run.controller.abort();
      runs.delete(id);
    }
  }
  const tab = activeTab();
  if (!tab || !isWanted(tab) || runs.has(tab.id)) return;
  const controller = new AbortController();
  runs.set(tab.id, { doc: tab.document.doc, recipe: tab.recipe, controller });
  work(tab, controller.signal).catch((error: unknown) => {
    if (controller.signal.aborted) return;
    updateTab(tab.id, { scanState: 'stopped', failure: isCancelled(error) ? undefined : toFailure(error) });
  });
}

/** Call on every change of the tabs: keeps the background work in step with them. */
export function runScans(): void {
  keep(
    detections,
    (tab) => tab.detection.provisional && tab.scanState !== 'stopped',
    (old, current) => old.byteEdits === current.byteEdits,
    detect,
  );
  keep(
    scans,
    (tab) => tab.scanState === 'running',
    (old, current) => old === current || textKey(old) === textKey(current),
    scan,
  );
}

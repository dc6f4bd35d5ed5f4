// Which place has its card shown, and where.
import { create } from 'zustand';
import type { MarkedPlace } from '../../shared/9-protocol/review';
import { engine } from '../client/bridge';
import type { Page } from '../panes/page';
import { activeTab, onTab, type Tab } from '../state/tabs';
import { toast } from '../ui/toast';

const SHOW_AFTER_MS = 350;
/** Long enough for the pointer to cross from the mark to its card. */
const HIDE_AFTER_MS = 300;

/** These end a card, and drop one that the pointer was about to bring up. */
export const INTERRUPTIONS: readonly string[] = ['keydown', 'wheel', 'pointerdown'];

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY' | 'buttons'>;

export interface Shown {
  /** As it was when the place was described. */
  tab: Tab;
  place: MarkedPlace;
  x: number;
  y: number;
  takesFocus: boolean;
}

export const useShownPlace = create<{ shown?: Shown }>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;
let request = 0;
let hoverRequest: number | undefined;

/** Also drops a card that is about to show, or about to go. */
export function holdPlace(): void {
  clearTimeout(timer);
  request++;
}

export function hidePlace(): void {
  holdPlace();
  useShownPlace.setState({ shown: undefined });
}

function dropHover(): void {
  if (request === hoverRequest) holdPlace();
}

async function show(offset: number, at: Omit<Shown, 'tab' | 'place'>): Promise<boolean> {
  const tab = activeTab();
  const asked = request;
  const place = tab && (await engine('describePlace', { ...onTab(tab), offset }));
  if (asked === request) useShownPlace.setState({ shown: tab && place && { tab, place, ...at } });
  return place !== undefined;
}

export function leavePlace(): void {
  const { shown } = useShownPlace.getState();
  if (shown?.takesFocus) return;
  holdPlace();
  if (shown) timer = setTimeout(hidePlace, HIDE_AFTER_MS);
}

/** Call as the pointer moves over a pane, with the byte under it. */
export function hoverOver(page: Page | undefined, offset: number | undefined, pointer: Pointer): void {
  hoverOverMark(offset !== undefined && page?.marks[offset - page.view.start] ? offset : undefined, pointer);
}

/** The same, with the byte only if it is marked. */
export function hoverOverMark(offset: number | undefined, pointer: Pointer): void {
  const { shown } = useShownPlace.getState();
  if (shown?.takesFocus) return;
  if (offset === undefined || pointer.buttons !== 0) leavePlace();
  else if (shown && offset >= shown.place.start && offset < shown.place.end) holdPlace();
  else {
    holdPlace();
    hoverRequest = request;
    for (const name of INTERRUPTIONS) addEventListener(name, dropHover, { capture: true, once: true });
    const at = { x: pointer.clientX, y: pointer.clientY, takesFocus: false };
    // A file that cannot be read is reported by the panes.
    timer = setTimeout(() => show(offset, at).catch(hidePlace), SHOW_AFTER_MS);
  }
}

export async function showPlaceAtCursor({ selection }: Tab): Promise<void> {
  holdPlace();
  const anchor = document.querySelector('.text-pane .cursor, #sheet-cursor') ?? document.querySelector('.panes');
  const { left = 0, top = 0 } = anchor?.getBoundingClientRect() ?? {};
  if (!(await show(selection.start, { x: left, y: top + 8, takesFocus: true })))
    toast('Nothing is marked at the cursor.');
}

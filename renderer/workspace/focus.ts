/** F6 visits them in the order in which they stand in the page. */
const AREAS = '.tab-strip, .toolbar, .bars > *, .hex-pane, .text-pane, .sheet, .side-panel, .files-view > *, .toasts';
const FOCUSABLE = 'button:not([disabled]), input:not([disabled]), textarea.inputarea, [tabindex="0"]';
/** Longer than a closing dialog takes to give the focus back. */
const RESCUE_DELAY = 100;

function shown(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].filter((element) => element.checkVisibility());
}

function targetIn(area: HTMLElement | undefined): HTMLElement | undefined {
  return area?.matches(FOCUSABLE) ? area : (area?.querySelector<HTMLElement>(FOCUSABLE) ?? undefined);
}

/** Moves the focus to the next or previous part of the window. */
export function focusNextArea(step: 1 | -1): void {
  const areas = shown(AREAS).filter(targetIn);
  const current = areas.findIndex((area) => area.contains(document.activeElement));
  targetIn(areas.at((current + step) % areas.length))?.focus();
}

/** Goes to the text, or to what stands in its place in another view. */
export function focusContent(): void {
  targetIn(shown('.text-pane, .sheet, .files-view .table').at(0) ?? shown('main > *').at(0))?.focus();
}

/** When the control that has the focus goes away, the keyboard would be left nowhere. */
export function rescueLostFocus(): void {
  let last: Element | null = null;
  let isDue = false;
  const rescue = (): void => {
    isDue = false;
    const isGone = !last?.checkVisibility() || last.matches(':disabled');
    if (isGone && document.activeElement === document.body) focusContent();
  };
  window.addEventListener('focusin', () => {
    last = document.activeElement;
  });
  new MutationObserver(() => {
    if (!isDue) setTimeout(rescue, RESCUE_DELAY);
    isDue = true;
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['hidden', 'disabled'] });
}

import type { PaneName } from './viewport';

/** A menu or the palette gives the focus back some time after it has run its command. */
let beforeOverlay: Element | null = null;

function isInOverlay(element: Element | null): boolean {
  return element === null || element === document.body || element.closest('.popover, .dialog') !== null;
}

window.addEventListener('focusin', () => {
  if (!isInOverlay(document.activeElement)) beforeOverlay = document.activeElement;
});

/** The pane that a command is meant for. A table stands for the text. */
export function focusedPane(): PaneName | undefined {
  const focused = isInOverlay(document.activeElement) ? beforeOverlay : document.activeElement;
  if (!focused?.isConnected) return undefined;
  if (focused.closest('.hex-pane')) return 'hex';
  return focused.closest('.text-pane, .sheet') ? 'text' : undefined;
}

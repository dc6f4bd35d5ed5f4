import type { PaneName } from './viewport';

export function focusedPane(): PaneName | undefined {
  if (document.activeElement?.closest('.hex-pane')) return 'hex';
  return document.activeElement?.closest('.text-pane') ? 'text' : undefined;
}

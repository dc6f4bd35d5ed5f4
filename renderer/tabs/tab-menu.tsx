import type { ReactNode } from 'react';
import { shell } from '../client/bridge';
import { closeTab } from '../state/documents';
import { type Tab, useTabs, type ViewTab } from '../state/tabs';
import { type ContextItem, ContextMenu } from '../ui/context-menu';
import { reportError } from '../ui/toast';

/** Stops at the first tab that the user chooses to keep. */
async function closeInTurn(tabs: readonly (Tab | ViewTab)[]): Promise<void> {
  for (const { id } of tabs) {
    await closeTab(id);
    if (useTabs.getState().tabs.some((tab) => tab.id === id)) return;
  }
}

export function TabMenu({ tab, ...props }: { tab: Tab | ViewTab; x: number; y: number; onClose(): void }): ReactNode {
  const { tabs } = useTabs();
  const closing = (label: string, closed: readonly (Tab | ViewTab)[]): ContextItem => ({
    label,
    isDisabled: closed.length === 0,
    run: () => void closeInTurn(closed).catch(reportError),
  });
  const path = tab.kind === 'document' ? tab.document.path : undefined;
  const items: ContextItem[] = [
    closing('Close', [tab]),
    closing(
      'Close Others',
      tabs.filter((other) => other !== tab),
    ),
    closing('Close Tabs to the Right', tabs.slice(tabs.indexOf(tab) + 1)),
    closing('Close All', tabs),
    {
      label: 'Copy Path',
      isDisabled: path === undefined,
      run: () => void shell('writeClipboard', { text: path ?? '' }).catch(reportError),
    },
  ];
  return <ContextMenu label="Tab" items={items} {...props} />;
}

import type { Feature } from '../app/feature';
import { shell } from '../client/bridge';
import { tabCommand } from '../commands/command';
import { closeTab } from '../state/documents';
import { showOpened } from '../state/opened';
import { activateTab, useTabs } from '../state/tabs';
import { redoWithCaret, undoWithCaret } from '../typing/history';

function switchTab(step: number): void {
  const { tabs, activeId } = useTabs.getState();
  activateTab(tabs[(tabs.findIndex((tab) => tab.id === activeId) + step + tabs.length) % tabs.length].id);
}

const hasTabs = (least: number) => (): boolean => useTabs.getState().tabs.length >= least;

export default {
  commands: [
    {
      id: 'file.open',
      label: 'Open…',
      menu: 'File',
      group: 0,
      shortcut: 'CmdOrCtrl+O',
      run: async () => showOpened(await shell('openDialog')),
    },
    {
      id: 'tab.close',
      label: 'Close Tab',
      menu: 'File',
      group: 8,
      shortcut: 'CmdOrCtrl+W',
      enabled: hasTabs(1),
      run: () => closeTab(useTabs.getState().activeId ?? ''),
    },
    {
      id: 'tab.next',
      label: 'Next Tab',
      menu: 'Go',
      group: 8,
      shortcut: 'Ctrl+Tab',
      otherShortcut: 'Ctrl+PageDown',
      enabled: hasTabs(2),
      run: () => switchTab(1),
    },
    {
      id: 'tab.previous',
      label: 'Previous Tab',
      menu: 'Go',
      group: 8,
      shortcut: 'Ctrl+Shift+Tab',
      otherShortcut: 'Ctrl+PageUp',
      enabled: hasTabs(2),
      run: () => switchTab(-1),
    },
    tabCommand({
      id: 'edit.undo',
      label: 'Undo',
      menu: 'Edit',
      group: 0,
      shortcut: 'CmdOrCtrl+Z',
      enabled: (tab) => tab.past.length > 0,
      run: undoWithCaret,
    }),
    tabCommand({
      id: 'edit.redo',
      label: 'Redo',
      menu: 'Edit',
      group: 0,
      shortcut: 'CmdOrCtrl+Shift+Z',
      otherShortcut: 'CmdOrCtrl+Y',
      enabled: (tab) => tab.future.length > 0,
      run: redoWithCaret,
    }),
  ],
} satisfies Feature;

import { REOPEN_TABS_KEY } from '../../shared/9-protocol/bridge';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { switchCommand } from '../commands/switch-command';
import { reload } from './reload';
import { SourceBar } from './source-bar';

export default {
  bars: [{ id: 'source', order: 0, Component: SourceBar }],
  commands: [
    tabCommand({
      id: 'file.reload',
      label: 'Reload from Disk',
      menu: 'File',
      group: 8,
      shortcut: 'F5',
      enabled: (tab) => tab.document.path !== undefined,
      run: reload,
    }),
    switchCommand(REOPEN_TABS_KEY, true, {
      id: 'tabs.reopen',
      label: 'Reopen Tabs and Fixes at Start',
      menu: 'File',
      group: 8,
    }),
  ],
} satisfies Feature;

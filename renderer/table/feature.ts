import { tableOf } from '../../shared/3-syntax/format';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { activeTab, type Tab } from '../state/tabs';
import { toggleFindingsFilter, toggleTable } from './table-switches';

const onTable = { menu: 'View', group: 3, enabled: (tab: Tab) => tableOf(tab.recipe.format) !== undefined } as const;

export default {
  commands: [
    tabCommand({
      ...onTable,
      id: 'table.show',
      label: 'Table',
      shortcut: 'CmdOrCtrl+T',
      checked: () => activeTab()?.tableRows !== undefined,
      run: toggleTable,
    }),
    tabCommand({
      ...onTable,
      id: 'table.findings',
      label: 'Only Rows with Findings',
      shortcut: 'CmdOrCtrl+Shift+T',
      checked: () => activeTab()?.tableRows === 'with findings',
      run: toggleFindingsFilter,
    }),
  ],
} satisfies Feature;

import { ChartBarBig, Grid3x3 } from 'lucide-react';
import { printable } from '../../shared/1-text/printable';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { activeTab, openView } from '../state/tabs';
import { TablesView } from './tables-view';
import { UsageView, usageViewId } from './usage-view';

function openTables(): void {
  const encoding = activeTab()?.recipe.read.encoding ?? 'windows-1252';
  openView({
    id: 'characters',
    title: 'Character tables',
    icon: <Grid3x3 />,
    content: <TablesView key={encoding} initial={encoding} />,
  });
}

export default {
  commands: [
    { id: 'characters.tables', label: 'Character Tables', menu: 'Tools', group: 5, run: openTables },
    tabCommand({
      id: 'characters.usage',
      label: 'Characters in This File',
      menu: 'Tools',
      group: 5,
      run: ({ id, document }) =>
        openView({
          id: usageViewId(id),
          title: `Characters in ${printable(document.name)}`,
          icon: <ChartBarBig />,
          content: <UsageView tabId={id} />,
        }),
    }),
  ],
} satisfies Feature;

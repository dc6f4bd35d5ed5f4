import { BookOpen } from 'lucide-react';
import type { Feature } from '../app/feature';
import { openView } from '../state/tabs';
import { openDialog } from '../ui/dialog';
import { ShortcutsDialog } from './shortcuts-dialog';

async function openGuide(): Promise<void> {
  const { GuideView } = await import('./guide-view');
  openView({ id: 'guide', title: 'Guide', icon: <BookOpen />, content: <GuideView /> });
}

export default {
  commands: [
    { id: 'help.guide', label: 'Guide', menu: 'Help', group: 0, run: openGuide },
    {
      id: 'help.shortcuts',
      label: 'Keyboard Shortcuts',
      menu: 'Help',
      group: 0,
      shortcut: 'Shift+F1',
      run: () => openDialog((close) => <ShortcutsDialog onClose={close} />),
    },
  ],
} satisfies Feature;

import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { openDialog } from '../ui/dialog';
import { SplitDialog } from './split-dialog';

export default {
  commands: [
    tabCommand({
      id: 'split.open',
      label: 'Split into Parts…',
      menu: 'File',
      group: 2,
      run: (tab) => openDialog((close) => <SplitDialog tab={tab} onClose={close} />),
    }),
  ],
} satisfies Feature;

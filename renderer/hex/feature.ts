import { counted } from '../../shared/1-text/notation';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { focusedPane } from '../panes/focused-pane';
import { togglePreference } from '../state/preferences';
import { editedSize } from '../state/recipes';
import { hasSelection } from '../state/selection';
import type { Tab } from '../state/tabs';
import { formatOffset } from '../ui/format';
import { prompt } from '../ui/prompt';
import { deleteBytes, deleteBytesOfText, INSERT_KEY, readHex, writeBytes } from './edit-bytes';

function askForBytes(tab: Tab): void {
  const { start, end } = tab.selection;
  const action = hasSelection(tab) ? 'Replace' : 'Insert';
  const what = hasSelection(tab) ? `Replaces ${counted(end - start, 'byte')}` : 'Inserts';
  prompt({
    title: `${action} bytes`,
    label: 'Bytes in hex',
    placeholder: 'C3 A9',
    description: `${what} at ${formatOffset(start)}. The file itself stays as it is.`,
    action,
    submit: (hex) => writeBytes(tab, readHex(hex, 'This'), true),
  });
}

export default {
  commands: [
    tabCommand({
      id: 'bytes.insert',
      label: 'Insert or Replace Bytes…',
      menu: 'Edit',
      group: 2,
      inContextMenu: true,
      run: askForBytes,
    }),
    tabCommand({
      id: 'bytes.delete',
      label: 'Delete Bytes',
      menu: 'Edit',
      group: 2,
      inContextMenu: true,
      enabled: (tab) => tab.selection.start < editedSize(tab),
      run: (tab) => (focusedPane() === 'hex' ? deleteBytes(tab, false) : deleteBytesOfText(tab)),
    }),
    tabCommand({
      id: 'bytes.mode',
      label: 'Switch Between Overwrite and Insert',
      menu: 'Edit',
      group: 2,
      run: () => togglePreference(INSERT_KEY),
    }),
  ],
} satisfies Feature;

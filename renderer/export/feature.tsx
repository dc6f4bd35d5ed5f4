import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { openDialog } from '../ui/dialog';
import { BytesDialog } from './bytes-dialog';
import { openExportDialog } from './export-dialog';
import { hasOriginal } from './use-saving';

export default {
  commands: [
    tabCommand({
      id: 'export.copy',
      label: 'Export Copy…',
      menu: 'File',
      group: 2,
      shortcut: 'CmdOrCtrl+S',
      run: (tab) => openExportDialog(tab, 'copy'),
    }),
    tabCommand({
      id: 'export.replace',
      label: 'Replace the Original…',
      menu: 'File',
      group: 2,
      shortcut: 'CmdOrCtrl+Shift+S',
      enabled: hasOriginal,
      run: (tab) => openExportDialog(tab, 'replace'),
    }),
    tabCommand({
      id: 'export.bytes',
      label: 'Export Bytes As They Are…',
      menu: 'File',
      group: 2,
      run: (tab) => openDialog((close) => <BytesDialog tab={tab} onClose={close} />),
    }),
  ],
} satisfies Feature;

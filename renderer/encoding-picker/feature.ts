import { UserError } from '../../shared/1-text/errors';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { parsePositive } from '../panes/parse-place';
import { readAs } from '../state/recipes';
import type { Tab } from '../state/tabs';
import { prompt } from '../ui/prompt';
import { openPicker } from './picker-state';

function askForRecordLength({ id, recipe: { read } }: Tab): void {
  prompt({
    title: 'Fixed-length records',
    label: 'Bytes in a record',
    description:
      'Mainframe files often have no line ends. Each record becomes a line, also in an export. Leave it empty for none.',
    initial: String(read.recordLength ?? ''),
    placeholder: '80',
    action: 'Apply',
    submit(value) {
      const recordLength = parsePositive(value);
      if (!recordLength && value.trim() !== '') throw new UserError('usage', 'Type a number of bytes, such as 80.');
      readAs(id, { ...read, recordLength });
    },
  });
}

export default {
  commands: [
    tabCommand({
      id: 'read.choose',
      label: 'Read As…',
      menu: 'View',
      group: 1,
      shortcut: 'CmdOrCtrl+K',
      run: openPicker,
    }),
    tabCommand({ id: 'read.records', label: 'Fixed-Length Records…', menu: 'View', group: 1, run: askForRecordLength }),
  ],
} satisfies Feature;

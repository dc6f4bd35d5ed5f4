import type { Feature } from '../app/feature';
import { isMac } from '../client/bridge';
import { type Command, tabCommand } from '../commands/command';
import { switchCommand } from '../commands/switch-command';
import { BYTES_SHOWN_KEY, CHARACTERS_KEY } from '../hex/hex-layout';
import { editedSize } from '../state/recipes';
import { hasSelection } from '../state/selection';
import { hasSelectedText, selectText, TEXT_START, textEnd } from '../state/text-selection';
import { LINE_ENDINGS_KEY, WRAP_KEY } from '../text/text-pane';
import { replaceText } from '../typing/edit-text';
import { type CopyForm, copySelection } from './copy';
import { focusedPane } from './focused-pane';
import { askForLine, askForOffset } from './go-to';
import { cut, paste } from './paste';

const copying = { menu: 'Edit', group: 1, enabled: hasSelectedText } as const;
const looks = { menu: 'View', group: 3 } as const;

function copyAs(form: CopyForm, label: string): Command {
  return tabCommand({
    ...copying,
    id: `copy.${form}`,
    enabled: form === 'hex' || form === 'escapes' ? hasSelection : hasSelectedText,
    label,
    inContextMenu: true,
    run: (tab) => copySelection(tab, form),
  });
}

export default {
  commands: [
    tabCommand({ ...copying, id: 'edit.cut', label: 'Cut', shortcut: 'CmdOrCtrl+X', inContextMenu: true, run: cut }),
    tabCommand({
      ...copying,
      id: 'copy.selection',
      label: 'Copy',
      shortcut: 'CmdOrCtrl+C',
      run: (tab) => copySelection(tab, focusedPane() === 'hex' ? 'hex' : 'text'),
    }),
    {
      id: 'edit.paste',
      label: 'Paste',
      menu: 'Edit',
      group: 1,
      shortcut: 'CmdOrCtrl+V',
      inContextMenu: true,
      run: paste,
    },
    copyAs('text', 'Copy as Text'),
    copyAs('hex', 'Copy as Hex'),
    copyAs('escapes', 'Copy as Byte Escapes'),
    copyAs('unicode', 'Copy as Unicode Escapes'),
    tabCommand({
      id: 'select.all',
      label: 'Select All',
      menu: 'Edit',
      group: 1,
      shortcut: 'CmdOrCtrl+A',
      run: (tab) => selectText(tab.id, TEXT_START, textEnd(editedSize(tab))),
    }),
    // The Tab key moves the focus.
    tabCommand({
      id: 'edit.tab',
      label: 'Type a Tab Character',
      menu: 'Edit',
      group: 2,
      run: (tab) => replaceText(tab.id, '\t'),
    }),
    tabCommand({
      id: 'go.offset',
      label: 'Go to Offset…',
      menu: 'Go',
      group: 0,
      shortcut: 'CmdOrCtrl+G',
      run: askForOffset,
    }),
    tabCommand({ id: 'go.line', label: 'Go to Line…', menu: 'Go', group: 0, shortcut: 'CmdOrCtrl+L', run: askForLine }),
    switchCommand(WRAP_KEY, true, {
      ...looks,
      id: 'view.wrap',
      label: 'Word Wrap',
      shortcut: isMac ? 'CmdOrCtrl+Alt+Z' : 'Alt+Z',
    }),
    switchCommand(LINE_ENDINGS_KEY, false, { ...looks, id: 'view.line-endings', label: 'Show or Hide Line Endings' }),
    switchCommand(BYTES_SHOWN_KEY, true, {
      ...looks,
      id: 'view.bytes',
      label: 'Show or Hide the Bytes Pane',
      shortcut: 'CmdOrCtrl+Shift+B',
    }),
    switchCommand(CHARACTERS_KEY, false, {
      ...looks,
      id: 'view.hex-characters',
      label: 'Show or Hide Characters Beside the Hex',
    }),
  ],
} satisfies Feature;

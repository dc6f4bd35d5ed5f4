import { bridge, isMac, shell } from '../client/bridge';
import { usePreferences } from '../state/preferences';
import { useTabs } from '../state/tabs';
import { isDialogOpen } from '../ui/dialog';
import { reportError } from '../ui/toast';
import { allCommands, findCommand, isEnabled, runCommand } from './registry';
import { matchesShortcut } from './shortcut';

/** Keys that mean something of their own in a text field, with the editing command that they stand for. */
const FIELD_SHORTCUTS: Record<string, string> = {
  'CmdOrCtrl+Z': 'undo',
  'CmdOrCtrl+Shift+Z': 'redo',
  'CmdOrCtrl+X': 'cut',
  'CmdOrCtrl+C': 'copy',
  'CmdOrCtrl+V': 'paste',
  'CmdOrCtrl+A': 'selectAll',
};

function isTyping(): boolean {
  const field = 'textarea, input:not([type=checkbox], [type=radio])';
  return document.activeElement?.matches(field) === true && !document.activeElement.closest('.monaco-editor');
}

/** Text that is selected outside the panes is the browser's to copy. */
function isLeftToBrowser(shortcut: string): boolean {
  if (isTyping()) return shortcut in FIELD_SHORTCUTS;
  return (
    shortcut === 'CmdOrCtrl+C' && !document.activeElement?.closest('.panes') && Boolean(getSelection()?.toString())
  );
}

function isModal(): boolean {
  return isDialogOpen() || document.querySelector('.popover') !== null;
}

function onKeyDown(event: KeyboardEvent): void {
  if (isModal() || event.isComposing) return;
  const matches = (shortcut?: string): boolean => shortcut !== undefined && matchesShortcut(shortcut, event, isMac);
  const command = allCommands().find(({ shortcut, otherShortcut }) => matches(shortcut) || matches(otherShortcut));
  if (!command?.shortcut || !isEnabled(command) || isLeftToBrowser(command.shortcut)) return;
  event.preventDefault();
  event.stopPropagation();
  void runCommand(command.id);
}

function onMenuChoice(id: string): void {
  const shortcut = findCommand(id)?.shortcut ?? '';
  if (!isLeftToBrowser(shortcut)) {
    if (!isModal()) void runCommand(id);
  } else if (FIELD_SHORTCUTS[shortcut] === 'paste') {
    // A page may not run the paste command itself.
    shell('readClipboard').then((text) => document.execCommand('insertText', false, text), reportError);
  } else document.execCommand(FIELD_SHORTCUTS[shortcut]);
}

let shownMenu = '';

function updateMenu(): void {
  const commands = allCommands().map((command) => {
    const { id, label, menu, group, shortcut } = command;
    return {
      id,
      label,
      menu,
      group,
      shortcut,
      checked: command.checked?.(),
      enabled: isEnabled(command) || isLeftToBrowser(shortcut ?? ''),
    };
  });
  const menu = JSON.stringify(commands);
  if (menu !== shownMenu) shell('setMenu', { commands }).catch(reportError);
  shownMenu = menu;
}

/** Lets the keyboard and the native menu run the registered commands. */
export function connectCommands(): void {
  // Captured, so that Monaco never sees a key that belongs to a command.
  window.addEventListener('keydown', onKeyDown, true);
  bridge.onEvent((event) => {
    if (event.type === 'command') onMenuChoice(event.id);
  });
  useTabs.subscribe(updateMenu);
  usePreferences.subscribe(updateMenu);
  window.addEventListener('focusin', updateMenu);
  document.addEventListener('selectionchange', updateMenu);
  updateMenu();
}

import { basename, dirname, join } from 'node:path';
import { type BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import { printable } from '../../shared/1-text/printable';
import { exactPath } from './exact-path';

const PROPERTIES = {
  file: ['openFile'],
  files: ['openFile', 'multiSelections'],
  folder: ['openDirectory', 'createDirectory'],
} satisfies Record<string, OpenDialogOptions['properties']>;

const MAX_NAMES_SHOWN = 8;

export async function choosePaths(
  window: BrowserWindow,
  what: keyof typeof PROPERTIES,
  options: Pick<OpenDialogOptions, 'title' | 'defaultPath'>,
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: PROPERTIES[what] });
  return filePaths.map(exactPath);
}

export async function chooseSavePath(
  window: BrowserWindow,
  title: string,
  defaultPath: string,
): Promise<string | undefined> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    title,
    defaultPath,
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  // The name is the user's own typing; only the folder can have been blurred.
  return canceled || !filePath ? undefined : join(exactPath(dirname(filePath)), basename(filePath));
}

interface Question {
  message: string;
  detail: string;
  /** What to do, then what to do instead. Escape and Enter both choose the last. */
  buttons: string[];
  signal?: AbortSignal;
}

async function ask(window: BrowserWindow, question: Question): Promise<number> {
  const last = question.buttons.length - 1;
  const look = { type: 'warning', title: 'Mojiscope', defaultId: last, cancelId: last, noLink: true } as const;
  return (await dialog.showMessageBox(window, { ...look, ...question })).response;
}

async function confirm(window: BrowserWindow, question: Question): Promise<boolean> {
  return (await ask(window, question)) === 0;
}

export async function askAboutFixes(
  window: BrowserWindow,
  names: string[],
  comeBack: boolean,
): Promise<'close' | 'export' | 'cancel'> {
  const shown = names.slice(0, MAX_NAMES_SHOWN).map(printable);
  if (names.length > shown.length) shown.push(`and ${names.length - shown.length} more`);
  const fate = comeBack ? 'come back at the next start' : 'will be discarded';
  const detail = `Your fixes to these files have not been exported:\n\n${shown.join('\n')}\n\nThe files themselves are unchanged. The fixes ${fate}.`;
  const answer = await ask(window, {
    message: 'Close without exporting your fixes?',
    detail,
    buttons: ['Close without exporting', 'Export…', 'Cancel'],
  });
  return (['close', 'export'] as const)[answer] ?? 'cancel';
}

export function confirmStopWriting(window: BrowserWindow): Promise<boolean> {
  const detail =
    'If you close now, the unfinished file is discarded, and any file that it was to replace stays as it is.';
  return confirm(window, {
    message: 'Mojiscope is still writing a file.',
    detail,
    buttons: ['Stop and close', 'Cancel'],
  });
}

export function confirmEmptyRestart(window: BrowserWindow): Promise<boolean> {
  const detail = 'One of the open files may be the cause. Closing them discards the fixes that you have not exported.';
  return confirm(window, { message: 'The window keeps stopping.', detail, buttons: ['Close all files', 'Try again'] });
}

export function confirmRestart(window: BrowserWindow, signal: AbortSignal): Promise<boolean> {
  const detail = 'Restarting it keeps your open files and fixes.';
  return confirm(window, { message: 'The window is not responding.', detail, buttons: ['Restart', 'Wait'], signal });
}

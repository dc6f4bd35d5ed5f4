import { shell } from '../client/bridge';
import { deleteBytes, INSERT_KEY, readHex, writeBytes } from '../hex/edit-bytes';
import { openClipboard } from '../paste/clipboard';
import { getPreference } from '../state/preferences';
import { activeTab, type Tab } from '../state/tabs';
import { replaceText } from '../typing/edit-text';
import { copySelection } from './copy';
import { focusedPane } from './focused-pane';

/** Hex goes into the bytes pane and text into the text pane. Anywhere else, it is taken for text to repair. */
export async function paste(): Promise<void> {
  const tab = activeTab();
  const pane = focusedPane();
  if (!tab || !pane) await openClipboard();
  else if (pane === 'text') await replaceText(tab.id, shell('readClipboard'));
  else writeBytes(tab, readHex(await shell('readClipboard'), 'The clipboard'), getPreference(INSERT_KEY, false));
}

/** Nothing is removed unless it has reached the clipboard. */
export async function cut(tab: Tab): Promise<void> {
  if (focusedPane() === 'hex') {
    await copySelection(tab, 'hex', { quietly: true });
    deleteBytes(tab, false);
  } else {
    const nothing = copySelection(tab, 'text', { quietly: true }).then(() => '');
    await replaceText(tab.id, nothing, { bytes: tab.selection });
  }
}

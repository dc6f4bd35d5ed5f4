import { UserError } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { readingOf } from '../../shared/5-recipe/recipe';
import { engine, shell } from '../client/bridge';
import { openDocument } from '../state/documents';
import { editedSize, markExported } from '../state/recipes';
import { showPanel } from '../state/side-panel';
import { onTab, type Tab } from '../state/tabs';
import { toast } from '../ui/toast';
import { SAMPLES } from '../welcome/samples';
import { firstWords } from './first-words';

export function isPasted({ document }: Tab): boolean {
  return document.path === undefined && !SAMPLES.some(({ name }) => name === document.name);
}

/** The clipboard holds characters, not bytes, so there is no encoding to detect. */
export async function openClipboard(): Promise<void> {
  const text = await shell('readClipboard');
  if (text === '') throw new UserError('usage', 'The clipboard holds no text. Copy the garbled text first.');
  const document = await shell('openBytes', { name: firstWords(text), bytes: new TextEncoder().encode(text) });
  await openDocument(document, readingOf('utf-8'));
  showPanel('repair');
}

export async function copyText(tab: Tab): Promise<void> {
  const { text, invalid } = await engine('readSelection', { ...onTab(tab), range: { start: 0, end: editedSize(tab) } });
  await shell('writeClipboard', { text });
  if (isPasted(tab)) markExported(tab.id, tab.recipe);
  if (invalid === 0) toast('Copied the text.', { tone: 'success' });
  else toast(`Copied the text, with \ufffd for ${counted(invalid, 'invalid byte sequence')}.`, { tone: 'warning' });
}

import { countCodePoints } from '../../shared/1-text/caret';
import { counted, hexBytes } from '../../shared/1-text/notation';
import { byteEscapes, unicodeEscape } from '../../shared/1-text/printable';
import { engine, shell } from '../client/bridge';
import { onTab, type Tab } from '../state/tabs';
import { spanOf } from '../state/text-selection';
import { toast } from '../ui/toast';

const FORMS = {
  text: { name: 'text', ofText: (text: string) => text },
  unicode: { name: 'Unicode escapes', ofText: (text: string) => text.replace(/[^ -[\]-~]+/g, unicodeEscape) },
  hex: { name: 'hex', ofBytes: hexBytes },
  escapes: { name: 'byte escapes', ofBytes: byteEscapes },
};

export type CopyForm = keyof typeof FORMS;

export async function copySelection(tab: Tab, formId: CopyForm, { quietly = false } = {}): Promise<void> {
  const form = FORMS[formId];
  const range = tab.selection;
  const { bytes, text, invalid } = await engine('readSelection', { ...onTab(tab), range, span: spanOf(range) });
  await shell('writeClipboard', { text: 'ofText' in form ? form.ofText(text) : form.ofBytes(bytes) });
  const amount = 'ofText' in form ? counted(countCodePoints(text), 'character') : counted(bytes.length, 'byte');
  const copied = `Copied ${amount} as ${form.name}.`;
  if ('ofText' in form && invalid > 0) {
    toast(`${copied} ${counted(invalid, 'invalid byte sequence')} became U+FFFD; Copy as Hex keeps every byte.`, {
      tone: 'warning',
    });
  } else if (!quietly) toast(copied, { tone: 'success' });
}

import type { ByteRange } from '../../shared/1-text/byte-source';
import { UserError } from '../../shared/1-text/errors';
import { parseHexBytes } from '../../shared/1-text/notation';
import { spliceBytes } from '../../shared/5-recipe/byte-edits';
import { engine } from '../client/bridge';
import { changeRecipe, editedSize } from '../state/recipes';
import { hasSelection, reveal } from '../state/selection';
import { getTab, onTab, type Tab } from '../state/tabs';
import { hasSelectedText } from '../state/text-selection';
import { replaceText } from '../typing/edit-text';

export const INSERT_KEY = 'hex.insert';

/** One undoable edit, after which the cursor stands behind the new bytes. */
function replaceBytes(tab: Tab, range: ByteRange, bytes: Uint8Array): void {
  if (range.start === range.end && bytes.length === 0) return;
  changeRecipe(tab.id, (recipe) => spliceBytes(recipe, range, bytes));
  const after = range.start + bytes.length;
  reveal(tab.id, { start: after, end: after });
}

/** New bytes replace a selection; at a cursor they are inserted, or written over as many old ones. */
export function writeBytes(tab: Tab, bytes: Uint8Array, insert: boolean): void {
  const { start, end } = tab.selection;
  const overwritten = Math.min(editedSize(tab), start + bytes.length);
  replaceBytes(tab, { start, end: hasSelection(tab) || insert ? end : overwritten }, bytes);
}

/** Deletes the selection, or else the byte at the cursor or the one before it. */
export function deleteBytes(tab: Tab, before: boolean): void {
  const { start } = tab.selection;
  const one = before
    ? { start: Math.max(0, start - 1), end: start }
    : { start, end: Math.min(editedSize(tab), start + 1) };
  replaceBytes(tab, hasSelection(tab) ? tab.selection : one, new Uint8Array());
}

/** In the text, the cursor stands for a whole character, and a selection for every character that it touches. */
export async function deleteBytesOfText(tab: Tab): Promise<void> {
  const { start, end } = tab.selection;
  const characterHolding = async (offset: number): Promise<ByteRange> =>
    engine('view', { ...onTab(tab), start: offset, length: 1 });
  // Typed text has no bytes.
  if (start === end && hasSelectedText(tab)) return replaceText(tab.id, '');
  const [first, last] = await Promise.all([start, Math.max(start, end - 1)].map(characterHolding));
  if (getTab(tab.id)?.recipe === tab.recipe) replaceBytes(tab, { start: first.start, end: last.end }, new Uint8Array());
}

export function readHex(text: string, what: string): Uint8Array {
  const bytes = parseHexBytes(text);
  if (bytes?.length) return bytes;
  throw new UserError('usage', `${what} is not hex. Bytes take two digits each, as in C3 A9 or \\xC3\\xA9.`);
}

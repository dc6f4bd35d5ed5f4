import { create } from 'zustand';
import type { Reading } from '../../shared/5-recipe/recipe';
import { isSameReading } from '../state/reading';
import { readAs } from '../state/recipes';
import { type Tab, updateTab } from '../state/tabs';

/** While the picker is open: its tab as it was before. */
export const usePicker = create<{ before?: Tab }>(() => ({}));

export function openPicker(tab: Tab): void {
  usePicker.setState(({ before }) => ({ before: before ?? tab }));
}

/** Shows a reading without adding to the undo history. */
export function tryReading(read: Reading): void {
  const { before } = usePicker.getState();
  if (before) readAs(before.id, read, { amend: true });
}

/** Without a choice, the file is read as it was. A choice is one step of undo, however many were tried. */
export function closePicker(choice?: Reading): void {
  const { before } = usePicker.getState();
  if (!before) return;
  usePicker.setState({ before: undefined });
  const read = choice ?? before.recipe.read;
  const isChanged = !isSameReading(read, before.recipe.read);
  readAs(before.id, read, { amend: true });
  updateTab(before.id, {
    past: isChanged ? [...before.past, before.recipe] : before.past,
    future: isChanged ? [] : before.future,
    readingChosen: before.readingChosen || choice !== undefined,
  });
}

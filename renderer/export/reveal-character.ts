import { indexAtOffset } from '../../shared/1-text/mapped-text';
import { engine } from '../client/bridge';
import { reveal } from '../state/selection';
import { onTab, type Tab } from '../state/tabs';

const LONGEST_CHARACTER = 64;

/** Selects the character that starts at an offset, and scrolls to it. */
export async function revealCharacter(tab: Tab, start: number): Promise<void> {
  const { text } = await engine('view', { ...onTab(tab), start, length: LONGEST_CHARACTER });
  reveal(tab.id, { start, end: text.ends[indexAtOffset(text, start)] ?? start });
}

import type { ByteRange } from '../../shared/1-text/byte-source';
import { UserError } from '../../shared/1-text/errors';
import { counted } from '../../shared/1-text/notation';
import { MAX_TYPED_OVER } from '../../shared/4-steps/frame/limits';
import { spliceBytes } from '../../shared/5-recipe/byte-edits';
import type { Recipe } from '../../shared/5-recipe/recipe';
import type { View } from '../../shared/9-protocol/inspect';
import { engine } from '../client/bridge';
import { onTab, type Tab } from '../state/tabs';
import { selectedUnits, selectionOf, spanOf } from '../state/text-selection';

/** How many bytes are read on either side of a selection. */
const MARGIN = 2048;

/** A selection, the recipe that its offsets count in, and a view that holds it. */
export interface Target {
  recipe: Recipe;
  selection: ByteRange;
  view: View;
}

export function tooLongError(): UserError {
  const most = counted(MAX_TYPED_OVER, 'byte');
  return new UserError('usage', `At most ${most} can be replaced here without changing the text around. Select less.`);
}

function viewAround(tab: Tab, recipe: Recipe, { start, end }: ByteRange): Promise<View> {
  const from = Math.max(0, start - MARGIN);
  return engine('view', { ...onTab({ ...tab, recipe }), start: from, length: end + MARGIN - from });
}

function textAfter({ text }: View, selection: ByteRange): string {
  return text.text.slice(selectedUnits(text, selection).to);
}

function shortened(selection: ByteRange, by: number): ByteRange {
  const span = spanOf(selection);
  if (!span) return { start: selection.start, end: selection.end - by };
  return selectionOf({ from: span.from, to: { ...span.to, offset: span.to.offset - by } }, selection.end - by);
}

/** Reads a selection that is about to be replaced. Of a long one only the ends are read, and the bytes between go. */
export async function targetOf(tab: Tab, selection: ByteRange): Promise<Target> {
  const { start, end } = selection;
  if (end - start <= MAX_TYPED_OVER) {
    return { recipe: tab.recipe, selection, view: await viewAround(tab, tab.recipe, selection) };
  }
  const head = await viewAround(tab, tab.recipe, { start, end: start });
  const tail = await viewAround(tab, tab.recipe, { start: end, end });
  const record = tab.recipe.read.recordLength ?? 1;
  const length = Math.max(0, Math.floor((tail.start - head.end) / record) * record);
  const recipe = spliceBytes(tab.recipe, { start: head.end, end: head.end + length }, new Uint8Array());
  const rest = shortened(selection, length);
  if (rest.end - rest.start > MAX_TYPED_OVER) throw tooLongError();
  const view = await viewAround(tab, recipe, rest);
  // The bytes that go may hold a shift sequence on which the text after them depends.
  if (textAfter(view, rest) !== textAfter(tail, selection)) throw tooLongError();
  return { recipe, selection: rest, view };
}

import type { ByteRange } from '../../shared/1-text/byte-source';
import { unionOf } from '../../shared/1-text/byte-source';
import type { Recipe } from '../../shared/5-recipe/recipe';
import { type Replacement, typeInto } from '../../shared/5-recipe/typing';
import type { View } from '../../shared/9-protocol/inspect';
import { getTab, type Tab, updateTab } from '../state/tabs';
import { selectedUnits, selectionOf } from '../state/text-selection';
import { type BurstKind, recordTyping } from './history';
import { withUsualEndings } from './line-ending';
import { targetOf, tooLongError } from './long-selection';
import { type Side, wholeCharacters } from './whole-characters';

export interface EditOptions {
  burst?: BurstKind;
  /** With nothing selected and nothing typed: the side of the caret on which one character is deleted. */
  side?: Side;
}

/** Edits the text of a view that was read with `recipe`. Gives the view as it is then, unless it shows too little. */
export function editInView(
  tab: Tab,
  { recipe, view }: { recipe: Recipe; view: View },
  asked: Replacement,
  { burst, side }: EditOptions,
): View | undefined {
  const text = withUsualEndings(asked.text, view, tab.scan);
  const replacement = { ...wholeCharacters(view.text.text, asked, text === '' ? side : undefined), text };
  if (replacement.from === replacement.to && text === '') return view;
  const typing = typeInto(recipe, view, replacement);
  if (!typing) return undefined;
  const { range, caret } = typing;
  recordTyping(tab, typing.recipe, selectionOf({ from: caret, to: caret }), burst);
  return {
    ...view,
    text: typing.text,
    changed: unionOf([...view.changed, range]),
    findings: view.findings.filter(({ offset, length }) => offset >= range.end || offset + length <= range.start),
  };
}

let lastEdit: Promise<unknown> = Promise.resolve();
let waitingEdits = 0;

/** Some edit is waiting for its text, and later ones must stand in line. */
export function isEditWaiting(): boolean {
  return waitingEdits > 0;
}

async function readAndEdit(
  id: string,
  bytes: ByteRange | undefined,
  text: string,
  options: EditOptions,
): Promise<void> {
  const tab = getTab(id);
  if (!tab) return;
  const target = await targetOf(tab, bytes ?? tab.selection);
  if (getTab(id)?.recipe !== tab.recipe) return readAndEdit(id, bytes, text, options);
  const units = selectedUnits(target.view.text, target.selection);
  if (!editInView(tab, target, { ...units, text }, options)) throw tooLongError();
  updateTab(id, ({ selection }) => ({ reveal: { offset: selection.start } }));
}

/**
 * Puts text in place of the characters of `bytes`, or of the selection, anywhere in the file and as one step of undo.
 * `selectionOf` makes bytes that name exact characters. Text that is still on its way keeps its place in line.
 */
export function replaceText(
  id: string,
  text: string | Promise<string>,
  options: EditOptions & { bytes?: ByteRange } = {},
): Promise<void> {
  waitingEdits++;
  const edit = Promise.all([text, lastEdit])
    .then(([ready]) => readAndEdit(id, options.bytes, ready, options))
    .finally(() => waitingEdits--);
  lastEdit = edit.catch(() => undefined);
  return edit;
}

import type { ByteRange } from '../../shared/1-text/byte-source';
import type { CellChange } from '../../shared/7-analysis/table/set-cell';
import { engine } from '../client/bridge';
import { getTab, onTab } from '../state/tabs';
import { recordTyping } from '../typing/history';

/** A cell and the value that it shows. */
export interface ShownCell extends Omit<CellChange, 'value'> {
  bytes: ByteRange;
}

let lastEdit: Promise<unknown> = Promise.resolve();

async function edit(id: string, { bytes, ...cell }: ShownCell, value: string): Promise<void> {
  const asked = getTab(id);
  const steps = asked && (await engine('editCell', { ...onTab(asked), ...cell, value }));
  const tab = getTab(id);
  if (!tab || !steps) return;
  if (tab.recipe !== asked.recipe) return edit(id, { bytes, ...cell }, value);
  // The cursor has moved on. Undo takes it back to the cell.
  recordTyping({ ...tab, selection: bytes }, { ...tab.recipe, steps }, tab.selection);
}

/** Gives a cell a value, as one step of undo. Edits are made in the order in which they were asked for. */
export function editCell(id: string, cell: ShownCell, value: string): Promise<void> {
  const done = lastEdit.then(() => edit(id, cell, value));
  lastEdit = done.catch(() => undefined);
  return done;
}

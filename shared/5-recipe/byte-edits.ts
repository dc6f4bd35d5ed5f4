import type { ByteRange } from '../1-text/byte-source';
import { UserError } from '../1-text/errors';
import { counted, hexByte, parseHexBytes } from '../1-text/notation';
import { MAX_EDIT_LENGTH } from '../4-steps/frame/limits';
import { kindOf } from '../4-steps/kinds';
import type { ByteEdit, Recipe, Step } from './recipe';

/** A byte edit at the place that its bytes have in the edited document. */
export interface PlacedEdit extends ByteRange {
  original: ByteRange;
  bytes: Uint8Array;
}

/** Where the edits stand in the edited document. A deletion is an empty range. */
export function editedRanges(edits: readonly ByteEdit[]): ByteRange[] {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    const end = start + edit.hex.length / 2;
    shift = end - edit.end;
    return { start, end };
  });
}

export function placeEdits(edits: readonly ByteEdit[]): PlacedEdit[] {
  return editedRanges(edits).map((range, index) => {
    const bytes = parseHexBytes(edits[index].hex);
    if (!bytes) throw new UserError('usage', 'A byte edit in the recipe is not hexadecimal.');
    return { ...range, original: edits[index], bytes };
  });
}

/** Edits that the range touches become one with it, so the list stays sorted and apart. */
function spliceEdits(edits: readonly ByteEdit[], range: ByteRange, hex: string): ByteEdit[] {
  const places = editedRanges(edits);
  const from = places.filter((place) => place.end < range.start).length;
  const to = places.filter((place) => place.start <= range.end).length;
  const shiftAfter = (count: number): number => (count === 0 ? 0 : places[count - 1].end - edits[count - 1].end);
  const merged = { start: range.start - shiftAfter(from), end: range.end - shiftAfter(to), hex };
  if (from < to && places[from].start <= range.start) {
    merged.start = edits[from].start;
    merged.hex = edits[from].hex.slice(0, 2 * (range.start - places[from].start)) + merged.hex;
  }
  if (from < to && places[to - 1].end >= range.end) {
    merged.end = edits[to - 1].end;
    merged.hex += edits[to - 1].hex.slice(2 * (range.end - places[to - 1].start));
  }
  if (merged.hex.length > 2 * MAX_EDIT_LENGTH) {
    throw new UserError('usage', `One edit can hold at most ${counted(MAX_EDIT_LENGTH, 'byte')}.`);
  }
  const changesNothing = merged.start === merged.end && merged.hex === '';
  return [...edits.slice(0, from), ...(changesNothing ? [] : [merged]), ...edits.slice(to)];
}

/** Replaces `range` of the edited document with `bytes`, and moves the recipe's later offsets along. */
export function spliceBytes(recipe: Recipe, range: ByteRange, bytes: Uint8Array): Recipe {
  const newEnd = range.start + bytes.length;
  const move = (offset: number): number =>
    offset >= range.end ? offset + newEnd - range.end : Math.min(offset, newEnd);
  const moveAll = <Range extends ByteRange>(ranges: Range[]): Range[] =>
    ranges
      .map((other) => ({ ...other, start: move(other.start), end: move(other.end) }))
      .filter((other) => other.start < other.end);
  const moveStep = (step: Step): Step[] => {
    const moved = { ...step };
    if (step.only) moved.only = moveAll(step.only);
    if (step.except) moved.except = moveAll(step.except);
    const { place } = kindOf(step);
    // Bytes inserted right after typed text are not part of what it replaces.
    if (!place || place.of(step).end <= range.start) return [moved];
    const { start, end } = place.of(step);
    if (start === end && start >= range.end) return [place.movedTo(moved, { start: move(start), end: move(end) })];
    return moveAll([{ start, end }]).map((newPlace) => place.movedTo(moved, newPlace));
  };
  return {
    ...recipe,
    byteEdits: spliceEdits(recipe.byteEdits, range, Array.from(bytes, hexByte).join('')),
    read: { ...recipe.read, regions: moveAll(recipe.read.regions) },
    steps: recipe.steps.flatMap(moveStep),
  };
}

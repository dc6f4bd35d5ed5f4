// From an edit of the text as it is shown to the recipe that makes it. Typing comes after the other steps, so they
// see the same text as before and cannot alter what was typed.

import type { ByteRange } from '../1-text/byte-source';
import { type Caret, caretAt } from '../1-text/caret';
import { applyEdits } from '../1-text/edits/apply-edits';
import { UserError } from '../1-text/errors';
import type { MappedText } from '../1-text/mapped-text';
import { counted } from '../1-text/notation';
import { MAX_EDIT_LENGTH, MAX_STEPS, MAX_TYPED_OVER } from '../4-steps/frame/limits';
import { kindOf } from '../4-steps/kinds';
import { typedEdit, unitsIn } from '../4-steps/typed/typed-edit';
import type { Recipe, Step, StepOf } from './recipe';

/** The text of a stretch of bytes, after the recipe's steps. */
export interface Excerpt extends ByteRange {
  text: MappedText;
  /** Of the whole document. */
  size: number;
}

/** Replaces the units `from` to `to` of an excerpt. */
export interface Replacement {
  from: number;
  to: number;
  text: string;
}

export interface Typing {
  recipe: Recipe;
  /** The excerpt's text under that recipe. */
  text: MappedText;
  /** The bytes that the new step acts on. */
  range: ByteRange;
  /** Behind the new text. */
  caret: Caret;
}

function holds(outer: ByteRange, inner: ByteRange): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** What was inserted at the end of an excerpt belongs to the next one. */
function fitsOneStep(range: ByteRange, { start, end, size }: Excerpt): boolean {
  return holds({ start, end: end < size ? end - 1 : end }, range) && range.end - range.start <= MAX_TYPED_OVER;
}

/** The typing that no other step works on, which a new step may take over. */
function lastTyped(steps: readonly Step[]): StepOf<'typed'>[] {
  const first = steps.findLastIndex((step) => step.kind !== 'typed' || !step.enabled) + 1;
  return steps.slice(first) as StepOf<'typed'>[];
}

function mayInsertAt(step: Step, range: ByteRange): boolean {
  const { place, reach } = kindOf(step);
  return place ? holds(place.of(step), range) : reach === 'lines';
}

/** The bytes of the units. An insertion among characters that share their bytes takes those bytes. */
function bytesOfUnits({ text: { starts, ends }, end }: Excerpt, { from, to }: Replacement): ByteRange {
  const start = starts[from] ?? end;
  const before = from > 0 && ends[from - 1] > start ? starts[from - 1] : start;
  return { start: before, end: Math.max(start, ends[to - 1] ?? 0) };
}

/** Takes in every character that shares a byte with the range, or was inserted beside it. */
function widened(mapped: MappedText, range: ByteRange): ByteRange {
  const { from, to } = unitsIn(mapped, range);
  const start = mapped.ends[from - 1] > range.start ? mapped.starts[from - 1] : range.start;
  const end = Math.max(range.end, mapped.ends[to - 1] ?? 0);
  return start === range.start && end === range.end ? range : widened(mapped, { start, end });
}

/** Typing on at the same place stays one step. */
function joined(excerpt: Excerpt, range: ByteRange, earlier: readonly StepOf<'typed'>[]): ByteRange {
  return earlier.reduce((own, { range: other }) => {
    if (other.end < own.start || other.start > own.end) return own;
    const both = widened(excerpt.text, { start: Math.min(own.start, other.start), end: Math.max(own.end, other.end) });
    return fitsOneStep(both, excerpt) ? both : own;
  }, range);
}

/** Undefined if the replaced text has more bytes than one step can take, or reaches the edge of the excerpt. */
export function typeInto(recipe: Recipe, excerpt: Excerpt, replacement: Replacement): Typing | undefined {
  const mapped = excerpt.text;
  const earlier = lastTyped(recipe.steps);
  const range = joined(excerpt, widened(mapped, bytesOfUnits(excerpt, replacement)), earlier);
  if (!fitsOneStep(range, excerpt)) return undefined;

  const { from, to } = unitsIn(mapped, range);
  const text = mapped.text.slice(from, replacement.from) + replacement.text + mapped.text.slice(replacement.to, to);
  if (text.length > MAX_EDIT_LENGTH) {
    throw new UserError(
      'usage',
      `At most ${counted(MAX_EDIT_LENGTH, 'character')} can be typed or pasted at one place.`,
    );
  }
  const replaced = new Set<Step>(earlier.filter((step) => holds(range, step.range)));
  const steps = recipe.steps.filter((step) => !replaced.has(step));
  // An insertion that is deleted again leaves no step, unless another step may have inserted text there too.
  const isTakenBack = text === '' && range.start === range.end && !steps.some((step) => mayInsertAt(step, range));
  if (!isTakenBack) steps.push({ kind: 'typed', enabled: true, range, text });
  if (steps.length > MAX_STEPS) {
    throw new UserError(
      'usage',
      `A recipe holds at most ${counted(MAX_STEPS, 'step')}. Export a copy, and go on in that.`,
    );
  }

  const after = applyEdits(mapped, [typedEdit(mapped, range, text)]);
  const caret = caretAt(after, replacement.from + replacement.text.length, excerpt.end);
  return { recipe: { ...recipe, steps }, text: after, range, caret };
}

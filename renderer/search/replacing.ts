import type { ByteRange } from '../../shared/1-text/byte-source';
import { typedBytes } from '../../shared/4-steps/replace/pattern';
import { spliceBytes } from '../../shared/5-recipe/byte-edits';
import { type Recipe, type StepOf, withSteps } from '../../shared/5-recipe/recipe';

/** Byte edits can cut a character in two, as a step cannot. The last goes first, so that the other offsets hold. */
export function withBytesReplaced(recipe: Recipe, hits: readonly ByteRange[], hex: string): Recipe {
  const bytes = typedBytes(hex);
  return hits.reduceRight((edited, { start, end }) => spliceBytes(edited, { start, end }, bytes), recipe);
}

/** Hits that are replaced one after another share a step. */
export function withHitReplaced(recipe: Recipe, step: StepOf<'replace'>, { start, end }: ByteRange): Recipe {
  if (step.pattern.mode === 'hex') return withBytesReplaced(recipe, [{ start, end }], step.replacement);
  const place = { start, end: Math.max(end, start + 1) };
  const last = recipe.steps.at(-1);
  const continues =
    last?.kind === 'replace' &&
    last.only?.every((done) => done.end <= place.start || done.start >= place.end) &&
    JSON.stringify({ ...last, only: undefined }) === JSON.stringify(step);
  if (!continues) return withSteps(recipe, { ...step, only: [place] });
  return { ...recipe, steps: recipe.steps.with(-1, { ...step, only: [...(last.only ?? []), place] }) };
}

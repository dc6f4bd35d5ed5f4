// What the tuned path needs to know of a recipe's steps: where they act, and on what.

import type { ByteRange } from '../../1-text/byte-source';
import { unionOf } from '../../1-text/byte-source';
import { CHARACTER_CLASSES, type CharacterType } from '../../1-text/character-types';
import { kindOf } from '../../4-steps/kinds';
import type { Recipe, Step } from '../../5-recipe/recipe';

/** Takes in the characters on either side of a range, which an edit can bring together. */
const MARGIN = 16;

export function enabledSteps({ steps }: Recipe): Step[] {
  return steps.filter((step) => step.enabled);
}

/** Whether each step keeps to a place, as typing does, so that the text elsewhere is the source's. */
export function keepsToPlaces(recipe: Recipe): boolean {
  return enabledSteps(recipe).every((step) => kindOf(step).place);
}

/** Tells whether bytes touch any range that a step names. Outside those, steps do the same everywhere. */
export function markedRangeTest(recipe: Recipe): (range: ByteRange) => boolean {
  const named = enabledSteps(recipe).flatMap((step) => [
    ...[kindOf(step).place?.of(step) ?? []].flat(),
    ...(step.only ?? []),
    ...(step.except ?? []),
  ]);
  const marked = unionOf(named.map(({ start, end }) => ({ start: start - MARGIN, end: end + MARGIN })));
  return (range) => marked.some(({ start, end }) => start <= range.end && range.start <= end);
}

/** The types of character that the recipe's steps change one by one. */
export function tidiedTypes(recipe: Recipe): CharacterType[] {
  return enabledSteps(recipe).flatMap((step) => kindOf(step).characterType?.(step) ?? []);
}

export function tidiedCharacters(recipe: Recipe): RegExp {
  const classes = tidiedTypes(recipe).map((type) => CHARACTER_CLASSES[type]);
  return new RegExp(`[${classes.join('')}]`);
}

// Only types come from the schema here, so that code which merely runs a recipe does not load zod.

import type { z } from 'zod';
import type { Step } from '../4-steps/kinds';
import type { byteEditSchema, mixedSetSchema, readingSchema, recipeSchema, writingSchema } from './schema';
import { RECIPE_VERSION } from './version';

export type { Eol } from '../1-text/eol';
export type { Pattern } from '../4-steps/replace/pattern';
export type { Step };

export type Recipe = z.infer<typeof recipeSchema>;
export type Reading = z.infer<typeof readingSchema>;
export type MixedSet = z.infer<typeof mixedSetSchema>;
export type Writing = z.infer<typeof writingSchema>;
export type ByteEdit = z.infer<typeof byteEditSchema>;
export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

export function readingOf(encoding: string): Reading {
  return { encoding, regions: [] };
}

/** Writes `encoding`, changes nothing else, and refuses to lose anything. */
export function writingOf(encoding: string): Writing {
  return {
    encoding,
    bom: false,
    eol: 'keep',
    onInvalid: 'fail',
    onUnmappable: 'fail',
    substitutes: {},
    normalize: 'none',
    updateDeclaration: true,
    everyDeclaration: true,
  };
}

export function plainRecipe(read: Reading, write: Writing = writingOf('utf-8')): Recipe {
  return { version: RECIPE_VERSION, byteEdits: [], read, steps: [], write };
}

export function withSteps(recipe: Recipe, ...steps: Step[]): Recipe {
  return { ...recipe, steps: [...recipe.steps, ...steps] };
}

/** Equal for two recipes that give the same text, however they write it. */
export function textKey({ byteEdits, read, format, steps }: Recipe): string {
  return JSON.stringify([byteEdits, read, steps.filter((step) => step.enabled), format]);
}

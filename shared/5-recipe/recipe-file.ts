// A recipe as it is saved: versioned JSON, which people may also write by hand.

import type { ByteRange } from '../1-text/byte-source';
import { UserError } from '../1-text/errors';
import { printable } from '../1-text/printable';
import { resolveLabel } from '../2-codecs/base/catalogue';
import { kindOf, namesOffsets } from '../4-steps/kinds';
import { setsOf } from './reading';
import type { Recipe } from './recipe';
import { recipeSchema } from './schema';
import { RECIPE_VERSION } from './version';

export const MAX_RECIPE_BYTES = 16 * 1024 * 1024;
export const RECIPE_TOO_LARGE = 'it is larger than 16 MiB, the limit for a recipe';

/** Whether the recipe makes sense only for the bytes that it was made for. */
export function holdsOffsets({ byteEdits, read, steps }: Recipe): boolean {
  return byteEdits.length > 0 || read.regions.length > 0 || steps.some(namesOffsets);
}

export function formatRecipe({ version, source, ...rest }: Recipe): string {
  return `${JSON.stringify({ version, source, ...rest }, undefined, 2)}\n`;
}

function inOrder(ranges: readonly ByteRange[]): boolean {
  return ranges.every(({ start }, index) => index === 0 || ranges[index - 1].end <= start);
}

/** What the schema cannot see. */
function assertSound(recipe: Recipe): void {
  const { byteEdits, read, steps, write, source } = recipe;
  if (!inOrder(byteEdits)) throw new Error('its byte edits overlap or are out of order');
  if (!inOrder(read.regions)) throw new Error('its regions overlap or are out of order');
  if (holdsOffsets(recipe) && !source) throw new Error('it holds offsets but does not say which file they belong to');
  const encodings = [read, write, ...read.regions].map(({ encoding }) => encoding);
  for (const label of new Set([
    ...encodings,
    ...setsOf(read.mixedWith).flatMap(({ encoding, readAs = encoding }) => [encoding, readAs]),
    ...steps.flatMap((step) => kindOf(step).encodings?.(step) ?? []),
  ])) {
    resolveLabel(label);
  }
  for (const step of steps) kindOf(step).assertSound?.(step);
}

function readJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Error(bytes.length === 0 ? 'it is empty' : 'it is damaged, or is not JSON in UTF-8');
  }
}

/** Version 2 only adds: where its fields are absent, a recipe means what it meant in version 1. */
export function migrated(json: { version: unknown }): object {
  return json?.version === 1 ? { ...json, version: 2 } : json;
}

function readRecipe(bytes: Uint8Array): Recipe {
  if (bytes.length > MAX_RECIPE_BYTES) throw new Error(RECIPE_TOO_LARGE);
  const json = readJson(bytes);
  if (!(json instanceof Object && 'version' in json && typeof json.version === 'number')) {
    throw new Error('it is JSON, but not a recipe');
  }
  if (json.version > RECIPE_VERSION) {
    throw new Error(
      `it is of version ${json.version}, from a newer Mojiscope; this one reads up to version ${RECIPE_VERSION}`,
    );
  }
  const { data, error } = recipeSchema.safeParse(migrated(json));
  if (error) throw new Error(`it is damaged at ${error.issues[0].path.join('.')} (${error.issues[0].message})`);
  assertSound(data);
  return data;
}

/** Reads a saved recipe, or throws an error that names the file and what is wrong with it. */
export function parseRecipe(bytes: Uint8Array, name: string): Recipe {
  try {
    return readRecipe(bytes);
  } catch (error) {
    const cause = (error as Error).message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
    throw new UserError('usage', printable(`Cannot use the recipe ${name}: ${cause}${/[.?]$/.test(cause) ? '' : '.'}`));
  }
}

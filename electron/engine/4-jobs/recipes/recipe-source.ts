// Offsets mean something only in the bytes they were taken from, so a recipe that holds any names those bytes.

import { createHash } from 'node:crypto';
import { UserError } from '../../../../shared/1-text/errors';
import { printable } from '../../../../shared/1-text/printable';
import { type TaskContext, UNWATCHED } from '../../../../shared/1-text/task-context';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import { holdsOffsets } from '../../../../shared/5-recipe/recipe-file';
import { assertUnchanged, type Document, sourceOf } from '../../1-files/open-file';

const CHUNK_SIZE = 1024 * 1024;

function sha256Of(document: Document, context: TaskContext): string {
  const source = sourceOf(document);
  const hash = createHash('sha256');
  const buffer = new Uint8Array(Math.min(CHUNK_SIZE, source.size));
  for (let offset = 0; offset < source.size; offset += buffer.length) {
    context.checkCancelled();
    context.progress({ done: offset, total: source.size });
    hash.update(buffer.subarray(0, source.readInto(buffer, offset)));
  }
  assertUnchanged(document);
  return hash.digest('hex');
}

/** The recipe as it is saved: tied to the document if it holds offsets, and free for any file if not. */
export function tieToSource(recipe: Recipe, document: Document, context: TaskContext): Recipe {
  const source = holdsOffsets(recipe) ? { size: document.size, sha256: sha256Of(document, context) } : undefined;
  return { ...recipe, source };
}

/** Throws if the recipe holds offsets into other bytes. Without a document, as for a pipe, any offset is refused. */
export function assertRecipeFits(recipe: Recipe, document?: Document, context: TaskContext = UNWATCHED): void {
  if (!holdsOffsets(recipe)) return;
  const { source } = recipe;
  if (document && source?.size === document.size && source.sha256 === sha256Of(document, context)) return;
  const cause = document ? `${printable(document.name)} is a different file` : 'cannot be checked against a pipe';
  throw new UserError('usage', `The recipe has edits tied to offsets in the file that it was made for, and ${cause}.`);
}

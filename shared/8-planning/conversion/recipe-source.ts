// Offsets mean something only in the bytes they were taken from, so a recipe that holds any names those bytes.

import { createHash } from 'node:crypto';
import type { ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { printable } from '../../1-text/printable';
import { UNWATCHED, type Watch } from '../../1-text/task-context';
import type { Recipe } from '../../5-recipe/recipe';
import { holdsOffsets } from '../../5-recipe/recipe-file';

const CHUNK_SIZE = 1024 * 1024;

function sha256Of(source: ByteSource, watch: Watch): string {
  const hash = createHash('sha256');
  const buffer = new Uint8Array(Math.min(CHUNK_SIZE, source.size));
  for (let offset = 0; offset < source.size; offset += buffer.length) {
    watch.signal.throwIfAborted();
    watch.progress({ done: offset, total: source.size });
    hash.update(buffer.subarray(0, source.readInto(buffer, offset)));
  }
  return hash.digest('hex');
}

/** The recipe as it is saved: tied to the bytes if it holds offsets, and free for any file if not. */
export function tieToSource(recipe: Recipe, bytes: ByteSource, watch: Watch): Recipe {
  const source = holdsOffsets(recipe) ? { size: bytes.size, sha256: sha256Of(bytes, watch) } : undefined;
  return { ...recipe, source };
}

/** Throws if the recipe holds offsets into other bytes. Without a source, as for a pipe, any offset is refused. */
export function assertRecipeFits(recipe: Recipe, bytes?: ByteSource, watch: Watch = UNWATCHED): void {
  if (!holdsOffsets(recipe)) return;
  const { source } = recipe;
  if (bytes && source?.size === bytes.size && source.sha256 === sha256Of(bytes, watch)) return;
  const cause = bytes ? `${printable(bytes.name ?? 'this')} is a different file` : 'cannot be checked against a pipe';
  throw new UserError('usage', `The recipe has edits tied to offsets in the file that it was made for, and ${cause}.`);
}

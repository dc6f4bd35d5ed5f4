import { type ByteSource, chunksOf } from '../../1-text/byte-source';
import type { Recipe } from '../../5-recipe/recipe';
import { Conversion } from '../general/conversion';
import { editedSource } from '../general/edited-source';

/** Small enough for a chunk's text and offsets to stay in a core's cache. */
export const VERIFY_CHUNK = 16 * 1024;

/** What the output should read as, told by the general path's writer. No kernel runs, and its bytes are thrown away. */
export function* meantText(source: ByteSource, recipe: Recipe, continued = false): Generator<string> {
  const pieces: string[] = [];
  const conversion = new Conversion(recipe, { continued, onMeant: (text) => pieces.push(text) });
  for (const chunk of chunksOf(editedSource(source, recipe.byteEdits), VERIFY_CHUNK)) {
    conversion.push(chunk, false);
    yield* pieces.splice(0);
  }
  conversion.push(new Uint8Array(0), true);
  yield* pieces;
}

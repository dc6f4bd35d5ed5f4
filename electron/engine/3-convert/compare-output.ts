import type { Watch } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { findMismatch, type Mismatch } from '../../../shared/6-pipeline/verify/find-mismatch';
import { chunksOf, meantText } from '../../../shared/6-pipeline/verify/meant-text';
import type { FileOutput } from '../1-files/atomic-write';
import { type Document, sourceOf } from '../1-files/open-file';
import { writtenTo } from '../1-files/output';

/** A document that was converted into the output, or text that was put between two. */
export type OutputPart = { document: Document; recipe: Recipe; continued?: boolean } | string;

export interface Comparison {
  output: FileOutput;
  encoding: string;
  parts: readonly OutputPart[];
}

export function compareOutput({ output, encoding, parts }: Comparison, watch: Watch): Promise<Mismatch | undefined> {
  const source = writtenTo(output);
  function* written(): Generator<Uint8Array> {
    let done = 0;
    for (const chunk of chunksOf(source)) {
      watch.progress({ done, total: source.size, verifying: true });
      yield chunk;
      done += chunk.length;
    }
  }
  function* meant(): Generator<string> {
    for (const part of parts) {
      const pieces =
        typeof part === 'string' ? [part] : meantText(sourceOf(part.document), part.recipe, part.continued);
      for (const piece of pieces) {
        watch.signal.throwIfAborted();
        yield piece;
      }
    }
  }
  return findMismatch(written(), encoding, meant());
}

import { type ByteRange, chunksOf } from '../../../shared/1-text/byte-source';
import type { Watch } from '../../../shared/1-text/task-context';
import type { RowStyle } from '../../../shared/3-syntax/columns/interleave';
import { meantRows } from '../../../shared/3-syntax/columns/meant-rows';
import { plainRecipe, type Reading, type Recipe } from '../../../shared/5-recipe/recipe';
import { streamText } from '../../../shared/6-pipeline/general/read-text';
import { findMismatch, type Mismatch } from '../../../shared/6-pipeline/verify/find-mismatch';
import { meantText, VERIFY_CHUNK } from '../../../shared/6-pipeline/verify/meant-text';
import type { FileOutput } from '../1-files/atomic-write';
import { type Document, sourceOf } from '../1-files/open-file';
import { writtenTo } from '../1-files/output';

export interface Converted {
  document: Document;
  recipe: Recipe;
  continued?: boolean;
}

interface Excerpt {
  document: Document;
  read: Reading;
  range: ByteRange;
}

/** A document that was converted into the output, several that were put side by side, a range of one, or text. */
export type OutputPart = Converted | { columns: Converted[]; style: RowStyle } | Excerpt | string;

export interface Comparison {
  output: FileOutput;
  encoding: string;
  parts: readonly OutputPart[];
}

function* textOf({ document, read, range }: Excerpt): Generator<string> {
  for (const { text } of streamText(sourceOf(document), plainRecipe(read), range)) yield text;
}

function meantOf(part: OutputPart): Iterable<string> {
  if (typeof part === 'string') return [part];
  if ('range' in part) return textOf(part);
  if ('columns' in part) return meantRows(part.columns.map(meantOf), part.style);
  return meantText(sourceOf(part.document), part.recipe, part.continued);
}

export function compareOutput({ output, encoding, parts }: Comparison, watch: Watch): Promise<Mismatch | undefined> {
  const source = writtenTo(output);
  function* written(): Generator<Uint8Array> {
    let done = 0;
    for (const chunk of chunksOf(source, VERIFY_CHUNK)) {
      watch.progress({ done, total: source.size, verifying: true });
      yield chunk;
      done += chunk.length;
    }
  }
  function* meant(): Generator<string> {
    for (const part of parts) {
      for (const piece of meantOf(part)) {
        watch.signal.throwIfAborted();
        yield piece;
      }
    }
  }
  return findMismatch(written(), encoding, meant());
}

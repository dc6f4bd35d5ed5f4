import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { type ConversionReport, mergeReports } from '../../../shared/6-pipeline/general/report';
import { convertSource, type WritingConversion } from '../../../shared/6-pipeline/tuned/convert-source';
import { GENERAL_CHUNK } from '../../../shared/6-pipeline/tuned/span-converter';
import { type Document, sourceOf } from '../1-files/open-file';
import { type Output, sinkOf } from '../1-files/output';
import { runShared, threadsFor } from '../2-threads/helpers';
import { Turns } from '../2-threads/turns';
import { BlockShare } from './block-share';

/** A block, its output and the tables stay in a core's own cache. */
const BLOCK_SIZE = 256 * 1024;

export interface DocumentOptions {
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued?: boolean;
  /** Other work for this thread. If the document is shared out, it is done while the helpers begin. */
  meanwhile?(): Promise<unknown>;
  /** Neither of these changes the result. */
  blockSize?: number;
  threads?: number;
}

/** Converts a document, and shares the blocks of a large one among threads. */
export function convertDocument(
  document: Document,
  recipe: Recipe,
  output: Output,
  context: TaskContext,
  { continued, meanwhile, blockSize = BLOCK_SIZE, threads }: DocumentOptions = {},
): Promise<ConversionReport> {
  const { size } = sourceOf(document, recipe.byteEdits);
  const reached = (done: number): void => {
    context.signal.throwIfAborted();
    context.progress({ done, total: size });
  };
  const takeOver = (head: WritingConversion): Promise<ConversionReport> | undefined => {
    const origin = head.conversion.handOver;
    if (!origin || size - origin.offset < 2 * blockSize) return undefined;
    const turns = new Turns();
    turns.reserve(head.written, head.conversion.refused);
    const headReport = head.conversion.finish();
    const job = { document, recipe, output, origin, blockSize, turns: turns.memory };
    return runShared({
      task: 'convertShare',
      params: job,
      threads: threads ?? threadsFor(document.size),
      run: async () => {
        await meanwhile?.();
        return new BlockShare(job, reached, head.conversion.trail).run();
      },
      stop: () => turns.stop(),
    }).then((shares) => mergeReports([headReport, ...shares]));
  };
  const chunkSize = Math.min(GENERAL_CHUNK, blockSize);
  return convertSource(sourceOf(document), recipe, sinkOf(output, context), context, {
    continued,
    chunkSize,
    takeOver,
  });
}

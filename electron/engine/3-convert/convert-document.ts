import type { TaskContext } from '../../../shared/1-text/task-context';
import type { Recipe } from '../../../shared/5-recipe/recipe';
import { type ConversionReport, mergeReports } from '../../../shared/6-pipeline/general/report';
import { GENERAL_CHUNK } from '../../../shared/6-pipeline/tuned/span-converter';
import { type Document, sourceOf } from '../1-files/open-file';
import type { Output } from '../1-files/output';
import { runShared, threadsFor } from '../2-threads/helpers';
import { Turns } from '../2-threads/turns';
import { BlockShare } from './block-share';
import { WritingConversion } from './convert-stream';

/** A block, its output and the tables stay in a core's own cache. */
const BLOCK_SIZE = 256 * 1024;

export interface DocumentOptions {
  /** The output goes on from other output, so it has no BOM and no declaration. */
  continued?: boolean;
  /** Neither of these changes the result. */
  blockSize?: number;
  threads?: number;
}

/** Runs a document through its recipe. After a refusal nothing more is written, and the report is still complete. */
export async function convertDocument(
  document: Document,
  recipe: Recipe,
  output: Output,
  context: TaskContext,
  { continued, blockSize = BLOCK_SIZE, threads }: DocumentOptions = {},
): Promise<ConversionReport> {
  const source = sourceOf(document, recipe.byteEdits);
  const reached = (done: number): void => {
    context.checkCancelled();
    context.progress({ done, total: source.size });
  };
  const head = new WritingConversion(recipe, output, context, continued);
  const buffer = Buffer.allocUnsafe(Math.min(GENERAL_CHUNK, blockSize, source.size));
  for (;;) {
    const length = source.readInto(buffer, head.read);
    head.push(buffer.subarray(0, length), head.read + length === source.size);
    reached(head.read);
    if (head.read === source.size) return head.conversion.finish();
    const origin = head.conversion.handOver;
    if (!origin || source.size - origin.offset < 2 * blockSize) continue;

    const turns = new Turns();
    turns.reserve(head.written, head.conversion.refused);
    const reports = [head.conversion.finish()];
    const job = { document, recipe, output, origin, blockSize, turns: turns.memory };
    const shares = await runShared({
      task: 'convertShare',
      params: job,
      threads: threads ?? threadsFor(document.size),
      run: async () => new BlockShare(job, reached).run(),
      stop: () => turns.stop(),
    });
    return mergeReports([...reports, ...shares]);
  }
}

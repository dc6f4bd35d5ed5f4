// Detection reads each file to its end, which is a third of a merge, so threads take the files in turn.

import { type TaskContext, UNWATCHED } from '../../../../shared/1-text/task-context';
import type { FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import { type ConversionRequest, type Plan, planRecipe } from '../../../../shared/8-planning/conversion/plan-recipe';
import type { Document } from '../../1-files/open-file';
import { sourceOf } from '../../1-files/open-file';
import { runShared, threadsFor } from '../../2-threads/helpers';
import { Turns } from '../../2-threads/turns';
import { outcomeOfError } from '../batch/outcome-of-error';

export interface PlanningJob {
  files: { document: Document; request: ConversionRequest }[];
  /** The memory of the Turns, which count files here. */
  turns: SharedArrayBuffer;
}

/** An outcome stands for a file that could not be planned. */
type Planned = Plan | FileOutcome;

export type PlanningShare = { index: number; planned: Planned }[];

/** One thread's share: it plans files until none is left. */
export async function planShare(job: PlanningJob, context: TaskContext = UNWATCHED): Promise<PlanningShare> {
  const turns = new Turns(job.turns);
  const throwIfAborted = (): void => {
    context.signal.throwIfAborted();
    turns.checkStopped();
  };
  const share: PlanningShare = [];
  for (let index = turns.takeBlock(); index < job.files.length; index = turns.takeBlock()) {
    throwIfAborted();
    const { document, request } = job.files[index];
    const planned = await planRecipe(sourceOf(document), request, { ...UNWATCHED, signal: { throwIfAborted } }).catch(
      outcomeOfError,
    );
    share.push({ index, planned });
  }
  return share;
}

export async function planFiles(files: PlanningJob['files'], context: TaskContext): Promise<Planned[]> {
  const turns = new Turns();
  const job = { files, turns: turns.memory };
  const shares = await runShared({
    task: 'planShare',
    params: job,
    threads: threadsFor(files.reduce((sum, { document }) => sum + document.size, 0)),
    run: () => planShare(job, context),
    stop: () => turns.stop(),
  });
  return shares
    .flat()
    .sort((a, b) => a.index - b.index)
    .map(({ planned }) => planned);
}

// One input of `convert`, by the way that suits it: as it flows, here, or in a worker.

import { statSync } from 'node:fs';
import type { TaskContext } from '../../shared/1-text/task-context';
import { LONGEST_BOM } from '../../shared/2-codecs/base/bom';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import { convertStream } from '../../shared/6-pipeline/tuned/convert-source';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { outcomeOfRun } from '../../shared/8-planning/conversion/judge-plan';
import { planRecipe } from '../../shared/8-planning/conversion/plan-recipe';
import { deliver } from '../engine/1-files/deliver';
import { memoryDocument, sourceOf } from '../engine/1-files/open-file';
import type { Output } from '../engine/1-files/output';
import { sinkOf } from '../engine/1-files/output';
import { fsPath } from '../engine/1-files/paths';
import { convertFile, type FileJob } from '../engine/4-jobs/batch/convert-file';
import { convertInPlace, type InPlaceJob } from '../engine/4-jobs/batch/in-place';
import { inputName, isStream, readAtLeast, streamChunks, withInput } from './input';
import { mayTakeLong, runInWorker } from './long-task';
import { watched } from './watched';

type Job = Omit<FileJob, 'document'>;

/** A pipe can be converted as it flows when nothing has to be learnt from the whole of it. */
function canFlow(path: string, { request, destination }: Job): boolean {
  const { from, repair, unescape: unescapes, saved, byteEdits } = request;
  const known = from !== undefined && !repair && !unescapes && !saved && !byteEdits;
  // A pattern that may run away goes to a worker, which needs the whole input.
  return known && isStream(path) && !(destination.kind === 'file' && mayTakeLong(0, request));
}

async function convertFlowing(
  path: string,
  { request, destination, dryRun }: Job,
  context: TaskContext,
): Promise<FileOutcome> {
  const rest = streamChunks(path);
  const head = await readAtLeast(rest, LONGEST_BOM);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* rest;
  }
  try {
    const document = memoryDocument(inputName(path), head);
    const plan = await planRecipe(sourceOf(document), request, context);
    const continued = destination.kind === 'stream' && destination.continued;
    const write = (output: Output): Promise<ConversionReport> =>
      convertStream(chunks(), plan.recipe, sinkOf(output, context), context, { continued });
    return outcomeOfRun(plan, await deliver(destination, { sources: [], dryRun, write }, context), continued);
  } finally {
    // After a failure, a pipe that is still being read would keep the process alive.
    await rest.return(undefined);
  }
}

export function convertInput(path: string, job: Job): Promise<FileOutcome> {
  return watched(inputName(path), (context) => {
    if (canFlow(path, job)) return convertFlowing(path, job, context);
    return withInput(path, (document) => {
      const inWorker = job.destination.kind === 'file' && !job.dryRun && mayTakeLong(document.size, job.request);
      return inWorker
        ? runInWorker<FileOutcome>('convertFile', { ...job, document }, context)
        : convertFile({ ...job, document }, context);
    });
  });
}

function sizeOf(path: string): number {
  try {
    return statSync(fsPath(path)).size;
  } catch {
    return 0;
  }
}

export function replaceInput(job: InPlaceJob): Promise<FileOutcome> {
  const inWorker = !job.dryRun && mayTakeLong(sizeOf(job.path), job.request);
  return watched(job.path, (context) =>
    inWorker ? runInWorker('convertInPlace', job, context) : convertInPlace(job, context),
  );
}

// One input of `convert`, by the way that suits it: as it flows, here, or in a worker.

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
import type { FileJob } from '../engine/4-jobs/batch/convert-file';
import type { InPlaceJob } from '../engine/4-jobs/batch/in-place';
import { replaceFile, writeCopy } from '../library/file-jobs';
import { mayTakeLong } from '../library/long-task';
import { needsWholeInput } from '../library/request';
import { inputName, isStream, readAtLeast, streamChunks, withInput } from './input';
import { watched } from './watched';

type Job = Omit<FileJob, 'document'>;

/** A pipe can be converted as it flows when nothing has to be learnt from the whole of it. */
function canFlow(path: string, { request, destination }: Job): boolean {
  // A pattern that may run away goes to a worker, which needs the whole input.
  return !needsWholeInput(request) && isStream(path) && !(destination.kind === 'file' && mayTakeLong(0, request));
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
    return withInput(path, (document) => writeCopy({ ...job, document }, context));
  });
}

export function replaceInput(job: InPlaceJob): Promise<FileOutcome> {
  return watched(job.path, (context) => replaceFile(job, context));
}

// One input of `convert`, by the way that suits it: as it flows, here, or in a worker.

import type { TaskContext } from '../../shared/1-text/task-context';
import type { ConversionReport } from '../../shared/6-pipeline/general/report';
import { convertStream } from '../../shared/6-pipeline/tuned/convert-source';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { outcomeOfRun } from '../../shared/8-planning/conversion/judge-plan';
import { planRecipe } from '../../shared/8-planning/conversion/plan-recipe';
import { StreamHead } from '../../shared/8-planning/conversion/stream-head';
import { hasGzipName, isPacked, unpackedChunks } from '../engine/1-files/contents';
import { deliver } from '../engine/1-files/deliver';
import { type Document, memoryDocument, sourceOf } from '../engine/1-files/open-file';
import type { Output } from '../engine/1-files/output';
import { sinkOf } from '../engine/1-files/output';
import type { FileJob } from '../engine/4-jobs/batch/convert-file';
import type { InPlaceJob } from '../engine/4-jobs/batch/in-place';
import { replaceFile, writeCopy } from '../library/file-jobs';
import { mayTakeLong } from '../library/long-task';
import { flowing, needsWholeInput } from '../library/request';
import { inputName, isStream, openStored, readAtLeast, rejoined, streamContents, withInput } from './input';
import { watched } from './watched';

type Job = Omit<FileJob, 'document'>;

/** A smaller .gz file is unpacked first, which lets its stated encoding be checked against the whole of it. */
const LEAST_PACKED_TO_FLOW = 4 * 1024 * 1024;

/** An input can be converted as it flows when nothing has to be learnt from the whole of it. */
function canFlow({ request, destination, preview, skipBinary }: Job): boolean {
  if (preview || skipBinary || needsWholeInput(request)) return false;
  // A pattern that may run away goes to a worker, which needs the whole input.
  return !(destination.kind === 'file' && mayTakeLong(0, request));
}

async function convertFlowing(
  rest: AsyncGenerator<Uint8Array>,
  { name, sources }: { name: string; sources: Document[] },
  { request, destination, dryRun }: Job,
  context: TaskContext,
): Promise<FileOutcome> {
  try {
    const flow = flowing(request);
    const head = await readAtLeast(rest, flow.headSize);
    const plan = await planRecipe(sourceOf(memoryDocument(name, head)), flow.request, context, 'none');
    const start = new StreamHead();
    const continued = destination.kind === 'stream' && destination.continued;
    const write = (output: Output): Promise<ConversionReport> =>
      convertStream(start.watching(rejoined(head, rest)), plan.recipe, sinkOf(output, context), context, { continued });
    const report = await deliver(destination, { sources, dryRun, write }, context);
    return outcomeOfRun(await start.withMisgivings(plan, request, context), report, continued);
  } finally {
    // After a failure, a pipe that is still being read would keep the process alive.
    await rest.return(undefined);
  }
}

export function convertInput(path: string, job: Job): Promise<FileOutcome> {
  const name = inputName(path);
  return watched(name, async (context) => {
    if (canFlow(job) && isStream(path))
      return convertFlowing(streamContents(path), { name, sources: [] }, job, context);
    const flowIfLarge = (stored: Document): Promise<FileOutcome> | undefined =>
      stored.size >= LEAST_PACKED_TO_FLOW && isPacked(stored)
        ? convertFlowing(
            unpackedChunks(stored),
            { name: name.slice(0, -'.gz'.length), sources: [stored] },
            job,
            context,
          )
        : undefined;
    const flowed = canFlow(job) && hasGzipName(path) ? await withInput(path, flowIfLarge, openStored) : undefined;
    return flowed ?? withInput(path, (document) => writeCopy({ ...job, document }, context));
  });
}

export function replaceInput(job: InPlaceJob): Promise<FileOutcome> {
  return watched(job.path, (context) => replaceFile(job, context));
}

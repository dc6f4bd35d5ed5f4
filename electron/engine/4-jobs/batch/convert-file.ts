import type { TaskContext } from '../../../../shared/1-text/task-context';
import type { Recipe } from '../../../../shared/5-recipe/recipe';
import type { ConversionReport } from '../../../../shared/6-pipeline/general/report';
import type { FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import {
  binaryOutcome,
  closeCallOutcome,
  objectionTo,
  outcomeOfRun,
} from '../../../../shared/8-planning/conversion/judge-plan';
import {
  type ConversionRequest,
  detectFully,
  type Plan,
  planWithoutMisgivings,
} from '../../../../shared/8-planning/conversion/plan-recipe';
import { type Copy, deliver } from '../../1-files/deliver';
import { type Document, sourceOf } from '../../1-files/open-file';
import type { Output } from '../../1-files/output';
import { convertDocument } from '../../3-convert/convert-document';
import { convertAndVerify } from '../../3-convert/verify-output';
import type { Preview } from '../preview/show-changes';
import { outcomeOfError } from './outcome-of-error';

export interface FileJob {
  document: Document;
  request: ConversionRequest;
  destination: Copy;
  dryRun: boolean;
  preview?: Preview;
  /** The user chose a folder rather than this file, so it is passed over if it is not text, whatever they stated. */
  skipBinary?: boolean;
  /** Leaves a close call for the user to decide. */
  skipCloseCall?: boolean;
}

export async function withPreview(
  outcome: FileOutcome,
  document: Document,
  recipe: Recipe,
  preview: Preview | undefined,
  context: TaskContext,
): Promise<FileOutcome> {
  if (!preview) return outcome;
  return (await import('../preview/show-changes')).showChanges(outcome, { document, recipe, preview }, context);
}

/** Plans one file and writes its copy. It throws only when cancelled, so one bad file does not stop the rest. */
export async function convertFile(job: FileJob, context: TaskContext): Promise<FileOutcome> {
  const { document, request, destination, dryRun } = job;
  try {
    const { plan, complete } = await planWithoutMisgivings(sourceOf(document), request, context);
    if (job.skipBinary && (plan.detection ?? (await detectFully(sourceOf(document), context))).content === 'binary') {
      return binaryOutcome('skipped');
    }
    const object = (to: Plan): FileOutcome | undefined =>
      objectionTo(to) ?? (job.skipCloseCall ? closeCallOutcome(to) : undefined);
    const objection = object(plan) && object(await complete());
    if (objection) return objection;
    const continued = destination.kind === 'stream' && destination.continued;
    const write = async (output: Output): Promise<ConversionReport> => {
      const report = await (request.verify
        ? convertAndVerify(document, plan.recipe, output, context)
        : convertDocument(document, plan.recipe, output, context, { continued, meanwhile: complete }));
      // A failure or a cancel in the search must come before the target is replaced.
      await complete();
      return report;
    };
    const report = await deliver(destination, { sources: [document], dryRun, write }, context);
    return await withPreview(
      outcomeOfRun(await complete(), report, continued),
      document,
      plan.recipe,
      job.preview,
      context,
    );
  } catch (error) {
    return outcomeOfError(error);
  }
}

// Converting in place gives up the original, so it does nothing that is doubtful, and nothing twice.

import type { TaskContext } from '../../../../shared/1-text/task-context';
import { encodingTitle, findEncoding } from '../../../../shared/2-codecs/base/catalogue';
import { isMixed } from '../../../../shared/5-recipe/reading';
import { structureWarnings } from '../../../../shared/6-pipeline/general/describe-structure';
import { shouldVerify } from '../../../../shared/6-pipeline/verify/policy';
import type { Candidate, Detection } from '../../../../shared/7-analysis/detect/detection';
import { possibleMix } from '../../../../shared/7-analysis/detect/possible-mix';
import { bareOutcome, type FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import { binaryFormatOf } from '../../../../shared/8-planning/conversion/check-stated';
import {
  binaryOutcome,
  closeCallOutcome,
  objectionTo,
  outcomeOfRun,
  plannedOutcome,
} from '../../../../shared/8-planning/conversion/judge-plan';
import {
  type ConversionRequest,
  detectFully,
  type Plan,
  planRecipe,
  plausibleCandidates,
} from '../../../../shared/8-planning/conversion/plan-recipe';
import { rereadsHindi } from '../../../../shared/8-planning/conversion/rereads-hindi';
import { openContents } from '../../1-files/contents';
import { closeDocument, type Document, sourceOf } from '../../1-files/open-file';
import type { Output } from '../../1-files/output';
import { checkTarget } from '../../1-files/target';
import { convertDocument } from '../../3-convert/convert-document';
import { convertAndVerify } from '../../3-convert/verify-output';
import type { Preview } from '../preview/show-changes';
import { withPreview } from './convert-file';
import { outcomeOfError } from './outcome-of-error';
import { OTHER_NAMES, replaceSource } from './replace-source';

export interface InPlaceJob {
  path: string;
  request: ConversionRequest;
  backup: boolean;
  /** Converts a close call and doubtful text, and believes the stated encoding even of a file that looks converted already. */
  trusting: boolean;
  dryRun: boolean;
  preview?: Preview;
}

function reads({ encoding, sameText }: Candidate, name: string): boolean {
  return encoding === name || sameText.includes(name);
}

/** Whether converting leaves the bytes of unchanged text as they are. */
function keepsBytes({ recipe: { read, write } }: Plan, { content, candidates }: Detection): boolean {
  if (read.encoding === write.encoding || content === 'empty') return true;
  if (content === 'ascii') return [read, write].every(({ encoding }) => findEncoding(encoding)?.asciiCompatible);
  return candidates.some((candidate) => reads(candidate, read.encoding) && reads(candidate, write.encoding));
}

/** What was stated or guessed may describe the file before an earlier run, and would garble it now. */
function looksConverted(plan: Plan, detection: Detection): boolean {
  const { read, write } = plan.recipe;
  if (detection.content !== 'text' || isMixed(detection.reading) || keepsBytes(plan, detection)) return false;
  const asStated = !plan.detection && reads(detection.candidates[0], read.encoding);
  return !asStated && plausibleCandidates(detection).some((candidate) => reads(candidate, write.encoding));
}

function reasonToLeave(plan: Plan, detection: Detection, trusting: boolean): FileOutcome | undefined {
  if (detection.content === 'binary' && (plan.detection || !trusting)) return binaryOutcome('skipped');
  if (trusting || keepsBytes(plan, detection)) return objectionTo(plan);
  const undecided = closeCallOutcome(plan);
  if (undecided || !looksConverted(plan, detection)) return undecided ?? objectionTo(plan);
  const [from, to] = [plan.recipe.read, plan.recipe.write].map(({ encoding }) => encodingTitle(encoding));
  if (plan.detection)
    return plannedOutcome('skipped', plan, {
      cause: 'close-call',
      problems: [`It is probably in ${from}, but may be in ${to} already.`],
    });
  return bareOutcome('skipped', { cause: 'converted', problems: [`It seems to be in ${to} already, not in ${from}.`] });
}

async function replace(
  document: Document,
  release: () => void,
  job: InPlaceJob,
  context: TaskContext,
): Promise<FileOutcome> {
  const { path, request, backup, trusting, dryRun } = job;
  const plan = await planRecipe(sourceOf(document), request, context, trusting ? 'samples' : 'all');
  const detection = plan.detection ?? (await detectFully(sourceOf(document), context));
  // No stated encoding and no force makes text of a known format.
  if (detection.content === 'binary' && binaryFormatOf(sourceOf(document))) return binaryOutcome('skipped');
  const reason = reasonToLeave(plan, detection, trusting);
  if (reason) return reason;
  if (!trusting && rereadsHindi(sourceOf(document), plan.recipe, context))
    return bareOutcome('skipped', { cause: 'converted', problems: ['It holds Hindi in Unicode already.'] });

  const convert = shouldVerify(document.size, request.verify) ? convertAndVerify : convertDocument;
  const run = async (output: Output): Promise<FileOutcome> =>
    outcomeOfRun(plan, await convert(document, plan.recipe, output, context));
  const warnings = plan.misgivings?.warnings ?? [];
  const ignoresMix = plan.detection && possibleMix(plan.detection) && !isMixed(plan.recipe.read);
  const isDoubtful = (warnings.length > 0 || ignoresMix) && !trusting;
  if (keepsBytes(plan, detection) || isDoubtful) {
    const trial = await run('discard');
    if (trial.status === 'refused') return trial;
    // What was kept is listed among the changes, and is none.
    const keptInvalid = trial.report?.invalid && plan.recipe.write.onInvalid === 'keep';
    const keeps = [trial.report?.structure?.kept, keptInvalid].filter(Boolean).length;
    if (keepsBytes(plan, detection) && trial.changes.length === keeps)
      return plannedOutcome('unchanged', plan, {
        warnings: isDoubtful
          ? trial.warnings
          : [...warnings, ...(trial.report ? structureWarnings(trial.report, plan.recipe) : [])],
      });
    if (isDoubtful)
      return plannedOutcome('skipped', plan, {
        cause: 'doubtful',
        warnings: trial.warnings,
        problems: ['Its text is in doubt, so it was left as it is.'],
      });
  }
  const { existing } = checkTarget(path, { sources: [document], overwrite: true, inPlace: true });
  const keep = ({ status }: FileOutcome): boolean => status === 'converted';
  const {
    result,
    backup: kept,
    warnings: cautions,
  } = dryRun
    ? {
        result: await withPreview(await run('discard'), document, plan.recipe, job.preview, context),
        backup: undefined,
        warnings: [],
      }
    : await replaceSource(path, { document, release, backup, write: run, keep }, context);
  result.warnings.push(...cautions);
  if ((existing?.nlink ?? 1) > 1 && keep(result)) result.warnings.push(OTHER_NAMES);
  return { ...result, backup: kept };
}

/** It throws only when cancelled, so one bad file does not stop the rest. */
export async function convertInPlace(job: InPlaceJob, context: TaskContext): Promise<FileOutcome> {
  let open: Document | undefined;
  const release = (): void => {
    if (open) closeDocument(open);
    open = undefined;
  };
  try {
    open = await openContents(job.path, context);
    return await replace(open, release, job, context);
  } catch (error) {
    return outcomeOfError(error);
  } finally {
    release();
  }
}

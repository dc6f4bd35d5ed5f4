// What to tell the user about a plan: doubts before it runs, and what happened after.

import { readRange } from '../../../../shared/1-text/byte-source';
import { toFailure } from '../../../../shared/1-text/errors';
import { printable } from '../../../../shared/1-text/printable';
import { MARK_REACH, markedEncoding } from '../../../../shared/2-codecs/base/bom';
import { encodingTitle } from '../../../../shared/2-codecs/base/catalogue';
import { isMixed, readingTitle } from '../../../../shared/5-recipe/reading';
import { describeChanges, describeRefusal } from '../../../../shared/6-pipeline/general/describe-report';
import type { ConversionReport } from '../../../../shared/6-pipeline/general/report';
import type { Detection } from '../../../../shared/7-analysis/detect/detection';
import { bareOutcome, type FileOutcome, type OutcomeStatus } from '../../../../shared/8-planning/batch/outcome';
import { ClosedPipe } from '../../1-files/io-errors';
import { type Document, sourceOf } from '../../1-files/open-file';
import { isTargetExists } from '../../1-files/target';
import type { Plan } from './plan-recipe';

export function binaryOutcome(status: 'skipped' | 'refused'): FileOutcome {
  return bareOutcome(status, { cause: 'binary', problems: ['It holds binary data, not text.'] });
}

export function describeCloseCall({ candidates }: Detection): string {
  const [best, runnerUp] = candidates.map(
    ({ encoding, preview }) => `${encodingTitle(encoding)} (“${printable(preview.trim())}”)`,
  );
  return runnerUp
    ? `The encoding is a close call between ${best} and ${runnerUp}.`
    : `The encoding may not be ${best}.`;
}

export function plannedOutcome(
  status: OutcomeStatus,
  { recipe, detection }: Plan,
  details?: Partial<FileOutcome>,
): FileOutcome {
  return bareOutcome(status, { encoding: recipe.read.encoding, certainty: detection?.certainty, ...details });
}

export function closeCallOutcome(plan: Plan): FileOutcome | undefined {
  if (plan.detection?.certainty !== 'close-call') return undefined;
  return plannedOutcome('skipped', plan, { cause: 'close-call', problems: [describeCloseCall(plan.detection)] });
}

/** The reading that the file needs, if it is mixed and the plan reads it in one encoding. */
function ignoredMix({ recipe, detection }: Plan): string | undefined {
  if (!detection || isMixed(recipe.read)) return undefined;
  if (detection.rescue) return `It may mix ${readingTitle(detection.rescue, ' and ')}.`;
  return isMixed(detection.reading) ? `It mixes ${readingTitle(detection.reading, ' and ')}.` : undefined;
}

/** The outcome of a plan that is not to be run, if it is one. */
export function objectionTo(plan: Plan): FileOutcome | undefined {
  const { detection, recipe } = plan;
  if (detection?.content === 'binary') return binaryOutcome('refused');
  const mix = ignoredMix(plan);
  // A region in another encoding can be misread without one invalid byte, so running the plan would not refuse it.
  if (mix && detection?.reading.regions.length && recipe.write.onInvalid === 'fail') {
    return plannedOutcome('refused', plan, { cause: 'mixed', problems: [mix] });
  }
  return undefined;
}

function warningsAbout(document: Document, plan: Plan): string[] {
  const { detection, recipe } = plan;
  const marked =
    plan.bom || detection ? undefined : markedEncoding(readRange(sourceOf(document, recipe.byteEdits), 0, MARK_REACH));
  const readAs = `It was read as ${readingTitle(recipe.read, ' and ')}.`;
  return [
    document.size === 0 && 'It is empty.',
    detection?.certainty === 'close-call' && `${describeCloseCall(detection)} ${readAs}`,
    marked && `It starts with the byte order mark of ${encodingTitle(marked)}. ${readAs}`,
    ignoredMix(plan),
    plan.holdsLostText && 'An earlier program destroyed some of its text, which no repair can bring back.',
  ].filter((sentence) => typeof sentence === 'string');
}

/** `continued`: the output follows other output, so it has no byte order mark whatever the recipe says. */
export function outcomeOfRun(document: Document, plan: Plan, report: ConversionReport, continued = false): FileOutcome {
  const { recipe } = plan;
  const warnings = warningsAbout(document, plan);
  if (report.refused) {
    const cause = report.invalid && ignoredMix(plan) ? 'mixed' : 'would-lose-data';
    return plannedOutcome('refused', plan, { cause, problems: describeRefusal(report, recipe), warnings, report });
  }
  const bomWritten = recipe.write.bom && !continued;
  const changes = [
    ...(isMixed(recipe.read) ? [`Read it as a mix of ${readingTitle(recipe.read, ' and ')}.`] : []),
    ...(plan.bom === bomWritten ? [] : [`${bomWritten ? 'Added a' : 'Removed the'} byte order mark.`]),
    ...describeChanges(report, recipe),
  ];
  return plannedOutcome('converted', plan, { warnings, changes, report });
}

/** Cancelling and a closed pipe are no outcome of one file, so they are thrown on. */
export function outcomeOfError(error: unknown): FileOutcome {
  const { code, message } = toFailure(error);
  if (code === 'cancelled' || error instanceof ClosedPipe) throw error;
  return bareOutcome('failed', {
    cause: isTargetExists(error) ? 'exists' : code,
    problems: [printable(message)],
  });
}

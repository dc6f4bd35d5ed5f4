// What to tell the user about a plan: doubts before it runs, and what happened after.

import { printable } from '../../1-text/printable';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import { isMixed, readingTitle } from '../../5-recipe/reading';
import { describeChanges, describeRefusal } from '../../6-pipeline/general/describe-report';
import { structureWarnings } from '../../6-pipeline/general/describe-structure';
import { guessesMade } from '../../6-pipeline/general/guesses-made';
import type { ConversionReport } from '../../6-pipeline/general/report';
import type { Detection } from '../../7-analysis/detect/detection';
import { bareOutcome, type FileOutcome, type OutcomeStatus } from '../batch/outcome';
import { cautionsAbout } from './cautions';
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
  { recipe, detection, misgivings, keepsEncoding }: Plan,
  details?: Partial<FileOutcome>,
): FileOutcome {
  const kept = keepsEncoding && { to: recipe.write.encoding };
  return bareOutcome(status, {
    encoding: recipe.read.encoding,
    certainty: detection?.certainty,
    bytesInspected: misgivings?.bytesInspected,
    ...kept,
    ...details,
  });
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

/** A repair takes on a second legacy set for a few words, but a list of letters can look like one too. */
function slightMix({ recipe, detection }: Plan): string | undefined {
  const sets = detection?.rescue?.mixedWith;
  if (!Array.isArray(sets) || !isMixed(recipe.read)) return undefined;
  const titles = sets.slice(1).map(({ encoding }) => encodingTitle(encoding));
  return `Only a few words speak for ${titles.join(' and ')}. They were read so, and may be wrong.`;
}

/** The outcome of a plan that is not to be run, if it is one. */
export function objectionTo(plan: Plan): FileOutcome | undefined {
  const { detection, recipe } = plan;
  if (detection?.content === 'binary') return binaryOutcome('refused');
  const mix = ignoredMix(plan);
  const reading = detection?.reading;
  // A region, or a second legacy set, can be misread without one invalid byte, so a run would not refuse it.
  const passesUnseen = reading && (reading.regions.length > 0 || Array.isArray(reading.mixedWith));
  if (mix && passesUnseen && ['fail', 'keep'].includes(recipe.write.onInvalid)) {
    return plannedOutcome('refused', plan, { cause: 'mixed', problems: [mix] });
  }
  return undefined;
}

function warningsAbout(plan: Plan): string[] {
  const { detection, recipe } = plan;
  const marked = plan.bom || detection ? undefined : plan.marked;
  const readAs = `It was read as ${readingTitle(recipe.read, ' and ')}.`;
  return [
    plan.isEmpty && 'It is empty.',
    detection?.certainty === 'close-call' && `${describeCloseCall(detection)} ${readAs}`,
    marked && `It starts with the byte order mark of ${encodingTitle(marked)}. ${readAs}`,
    ignoredMix(plan),
    slightMix(plan),
    plan.escapesLeft,
    !plan.guessWarnings &&
      plan.misgivings?.holdsLostText &&
      'An earlier program destroyed some of its text, which no repair can bring back.',
    ...(plan.guessWarnings ?? []),
    ...(plan.misgivings?.warnings ?? []),
  ].filter((sentence) => typeof sentence === 'string');
}

/** `continued`: the output follows other output, so it has no byte order mark whatever the recipe says. */
export function outcomeOfRun(plan: Plan, report: ConversionReport, continued = false): FileOutcome {
  const { recipe } = plan;
  const warnings = [...warningsAbout(plan), ...structureWarnings(report, recipe)];
  if (report.refused) {
    const cause = report.invalid && ignoredMix(plan) ? 'mixed' : 'would-lose-data';
    return plannedOutcome('refused', plan, { cause, problems: describeRefusal(report, recipe), warnings, report });
  }
  warnings.push(...cautionsAbout(plan, report, continued));
  const bomWritten = recipe.write.bom && !continued;
  const changes = [
    ...(isMixed(recipe.read) ? [`Read it as a mix of ${readingTitle(recipe.read, ' and ')}.`] : []),
    ...(plan.bom === bomWritten ? [] : [`${bomWritten ? 'Added a' : 'Removed the'} byte order mark.`]),
    ...describeChanges(report, recipe),
  ];
  return plannedOutcome('converted', plan, {
    warnings,
    changes,
    guesses: guessesMade(report, recipe),
    report,
    verified: report.verified,
  });
}

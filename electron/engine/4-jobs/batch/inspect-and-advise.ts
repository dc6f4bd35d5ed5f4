import type { TaskContext } from '../../../../shared/1-text/task-context';
import { sampleAround, sampleRanges, sampleText } from '../../../../shared/6-pipeline/general/samples';
import { suggestUnescapes } from '../../../../shared/7-analysis/suggestions/escapes';
import { suggestRepairs } from '../../../../shared/7-analysis/suggestions/repairs';
import type { RepairSuggestion } from '../../../../shared/7-analysis/suggestions/suggestion';
import { type Document, sourceOf } from '../../1-files/open-file';
import { type Inspection, type InspectOptions, inspectFile } from './inspect-file';

export interface AdvisedInspection extends Inspection {
  suggestions: RepairSuggestion[];
}

async function suggestionsFor(
  document: Document,
  { survey, recipe, findings }: Inspection,
): Promise<RepairSuggestion[]> {
  if (survey.content === 'binary') return [];
  const source = sourceOf(document);
  const ranges = sampleRanges(source);
  // The samples of a big file may miss the few places that the scan found.
  const garbled = findings.find(({ kind }) => kind === 'mojibake');
  if (garbled && !ranges.some(({ start, end }) => garbled.offset >= start && garbled.offset < end))
    ranges.push(sampleAround(garbled.offset));
  const samples = sampleText(source, recipe, ranges);
  return [
    ...suggestRepairs(samples, recipe.read.encoding).filter(({ sure }) => sure || garbled),
    ...(await suggestUnescapes(samples, recipe.format)),
  ];
}

/** Inspects a file, and suggests how to repair it. */
export async function inspectAndAdvise(
  { document, options }: { document: Document; options: InspectOptions },
  context: TaskContext,
): Promise<AdvisedInspection> {
  const inspection = await inspectFile(document, { ...options, withStructure: true }, context);
  return { ...inspection, suggestions: await suggestionsFor(document, inspection) };
}

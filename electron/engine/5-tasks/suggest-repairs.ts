import { unionOf } from '../../../shared/1-text/byte-source';
import { readText } from '../../../shared/6-pipeline/general/read-text';
import { sampleAround, sampleRanges, sampleText } from '../../../shared/6-pipeline/general/samples';
import { suggestUnescapes } from '../../../shared/7-analysis/suggestions/escapes';
import { suggestRepairs } from '../../../shared/7-analysis/suggestions/repairs';
import type { ResultOf } from '../../../shared/9-protocol/engine';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

const LONGEST_JUDGED = 64 * 1024;

export default async function suggest({
  doc,
  recipe,
  near,
  within,
}: TaskParams<'suggestRepairs'>): Promise<ResultOf<'suggestRepairs'>> {
  const source = sourceOf(doc, recipe.byteEdits);
  const ranges = unionOf([...sampleRanges(source), ...near.filter((offset) => offset < source.size).map(sampleAround)]);
  const samples = within
    ? [readText(source, recipe, { start: within.start, end: Math.min(within.end, within.start + LONGEST_JUDGED) }).text]
    : sampleText(source, recipe, ranges);
  const repairs = suggestRepairs(samples, recipe.read.encoding);
  // Escapes that are plainly there go before a repair that is only a guess.
  const suggestions = [
    ...repairs.filter(({ sure }) => sure),
    ...(await suggestUnescapes(samples, recipe.format)),
    ...repairs.filter(({ sure }) => !sure),
  ];
  return { suggestions, whole: !within && ranges[0].start === 0 && ranges[0].end >= source.size };
}

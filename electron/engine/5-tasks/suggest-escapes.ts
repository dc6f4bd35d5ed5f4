import { sampleText } from '../../../shared/6-pipeline/general/samples';
import { suggestUnescapes } from '../../../shared/7-analysis/suggestions/escapes';
import type { RepairSuggestion } from '../../../shared/7-analysis/suggestions/suggestion';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

const HEAD_SIZE = 64 * 1024;

export default function suggestEscapes({ doc, recipe }: TaskParams<'suggestEscapes'>): Promise<RepairSuggestion[]> {
  const source = sourceOf(doc, recipe.byteEdits);
  return suggestUnescapes(
    sampleText(source, recipe, [{ start: 0, end: Math.min(source.size, HEAD_SIZE) }]),
    recipe.format,
  );
}

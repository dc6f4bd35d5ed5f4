import { readText } from '../../../shared/6-pipeline/general/read-text';
import { recogniseBase64 } from '../../../shared/7-analysis/base64/recognise';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

const SAMPLE_SIZE = 16 * 1024;

export default function recognise({ doc, recipe, range }: TaskParams<'recogniseBase64'>): string | undefined {
  const source = sourceOf(doc, recipe.byteEdits);
  const { start, end } = range ?? { start: 0, end: source.size };
  const sample = { start, end: Math.min(end, start + SAMPLE_SIZE) };
  return recogniseBase64(readText(source, recipe, sample).text, sample.end === end);
}

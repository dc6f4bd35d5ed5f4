import { lastLineOf } from '../../../shared/1-text/last-line';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { readText } from '../../../shared/6-pipeline/general/read-text';
import { nelEndsLine } from '../../../shared/6-pipeline/general/stretches';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { ScanIndex } from '../3-scan/scan-index';
import type { ScanParams } from '../3-scan/scanner';

const STRIDE = 256 * 1024;
/** It is asked again whenever the window moves, so it must not read a whole file. */
const LONGEST_LOOK = 4 * 1024 * 1024;

export default function charactersBefore(
  { doc, recipe, offset, scanMemory }: TaskParams<'charactersBefore'> & ScanParams,
  context: TaskContext,
): number | undefined {
  const source = sourceOf(doc, recipe.byteEdits);
  const { checkpoints } = new ScanIndex(scanMemory, source.size);
  let count = 0;
  for (let end = offset; offset - end < LONGEST_LOOK; end -= STRIDE) {
    context.signal.throwIfAborted();
    const start = Math.max(0, end - STRIDE);
    const { text } = readText(source, recipe, { start, end }, { checkpoints });
    const { characters, isWhole } = lastLineOf(text, nelEndsLine(recipe.read));
    count += characters;
    if (isWhole || start === 0) return count;
  }
  return undefined;
}

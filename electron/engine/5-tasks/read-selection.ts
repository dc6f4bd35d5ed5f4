import { readRange } from '../../../shared/1-text/byte-source';
import { UserError } from '../../../shared/1-text/errors';
import { INVALID_SEQUENCES } from '../../../shared/1-text/invalid-bytes';
import { indexAtOffset } from '../../../shared/1-text/mapped-text';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { streamText } from '../../../shared/6-pipeline/general/read-text';
import type { ResultOf } from '../../../shared/9-protocol/engine';
import { MAX_COPY_BYTES } from '../../../shared/9-protocol/inspect';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';
import { ScanIndex } from '../3-scan/scan-index';
import type { ScanParams } from '../3-scan/scanner';

export default function readSelection(
  { doc, recipe, range, span, scanMemory }: TaskParams<'readSelection'> & ScanParams,
  context: TaskContext,
): ResultOf<'readSelection'> {
  if (range.end - range.start > MAX_COPY_BYTES) {
    throw new UserError('usage', `At most ${MAX_COPY_BYTES / 2 ** 20} MB can be copied. Export a copy instead.`);
  }
  const source = sourceOf(doc, recipe.byteEdits);
  const { checkpoints } = new ScanIndex(scanMemory, source.size);
  const end = span?.to.offset ?? Number.POSITIVE_INFINITY;
  const read = span ? { start: span.from.offset, end: Math.min(source.size, end + 1) } : range;
  let beforeEnd = '';
  let atEnd = '';
  for (const piece of streamText(source, recipe, read, { checkpoints })) {
    context.signal.throwIfAborted();
    beforeEnd += piece.text.slice(0, indexAtOffset(piece, end));
    atEnd += piece.text.slice(indexAtOffset(piece, end));
  }
  const marked = (beforeEnd + atEnd.slice(0, span?.to.units)).slice(span?.from.units);
  let invalid = 0;
  const text = marked.replace(INVALID_SEQUENCES, () => {
    invalid++;
    return '\ufffd';
  });
  return { bytes: readRange(source, range.start, range.end), text, invalid };
}

import type { TaskContext } from '../../../shared/1-text/task-context';
import { detect } from '../../../shared/7-analysis/detect/detect';
import type { Detection } from '../../../shared/7-analysis/detect/detection';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default function detectThoroughly(
  { doc, byteEdits }: TaskParams<'detectThoroughly'>,
  context: TaskContext,
): Promise<Detection> {
  return detect(sourceOf(doc, byteEdits), {
    thorough: true,
    onProgress(done, total) {
      context.signal.throwIfAborted();
      context.progress({ done, total });
    },
  });
}

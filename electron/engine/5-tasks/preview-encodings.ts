import { previewEncodings } from '../../../shared/7-analysis/detect/previews';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default function preview({ doc, byteEdits, encodings }: TaskParams<'previewEncodings'>): string[] {
  return previewEncodings(sourceOf(doc, byteEdits), encodings);
}

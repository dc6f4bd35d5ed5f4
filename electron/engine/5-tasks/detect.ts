import { detect } from '../../../shared/7-analysis/detect/detect';
import type { Detection } from '../../../shared/7-analysis/detect/detection';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default function detectFromSamples({ doc, byteEdits }: TaskParams<'detect'>): Promise<Detection> {
  return detect(sourceOf(doc, byteEdits), { thorough: false });
}

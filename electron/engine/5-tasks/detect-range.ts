import { memorySource, readRange } from '../../../shared/1-text/byte-source';
import { detect } from '../../../shared/7-analysis/detect/detect';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

const LONGEST_JUDGED = 256 * 1024;

export default async function detectRange({ doc, byteEdits, range }: TaskParams<'detectRange'>): Promise<string[]> {
  const bytes = readRange(sourceOf(doc, byteEdits), range.start, Math.min(range.end, range.start + LONGEST_JUDGED));
  const { candidates } = await detect(memorySource(bytes), { thorough: false });
  return candidates.map(({ encoding }) => encoding);
}

import type { Format } from '../../../shared/3-syntax/format';
import { formatOf } from '../../../shared/6-pipeline/general/read-table';
import { sourceOf } from '../1-files/open-file';
import type { TaskParams } from '../2-threads/task';

export default function recogniseFormat({ doc, byteEdits, read, choice, separator }: TaskParams<'recogniseFormat'>): {
  format?: Format;
} {
  return { format: formatOf(sourceOf(doc, byteEdits), read, { choice, separator }) };
}

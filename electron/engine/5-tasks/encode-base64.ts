import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { savePieces } from '../4-jobs/base64/save-base64';
import { encodedPieces } from '../4-jobs/base64/write-base64';

export default function encodeBase64(params: TaskParams<'encodeBase64'>, context: TaskContext): Promise<number> {
  return savePieces(params, (source, range) => encodedPieces(source, range, params.style), context);
}

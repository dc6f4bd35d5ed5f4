import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { savePieces } from '../4-jobs/base64/save-pieces';
import { decodedPieces } from '../4-jobs/base64/write-base64';

export default function decodeBase64(params: TaskParams<'decodeBase64'>, context: TaskContext): Promise<number> {
  return savePieces(params, { piecesOf: (source, range) => decodedPieces(source, range, params.recipe) }, context);
}

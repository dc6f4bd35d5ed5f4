import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { type Maker, savePieces } from '../4-jobs/base64/save-pieces';
import { findBase64Mismatch } from '../4-jobs/base64/verify-base64';
import { encodedPieces } from '../4-jobs/base64/write-base64';

export default function encodeBase64(params: TaskParams<'encodeBase64'>, context: TaskContext): Promise<number> {
  const { style } = params;
  const maker: Maker = {
    piecesOf: (source, range) => encodedPieces(source, range, style),
    compare: (written, source, range) => findBase64Mismatch(written, { source, range, style }, context),
  };
  return savePieces(params, maker, context);
}

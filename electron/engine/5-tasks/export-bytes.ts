import { type ByteRange, type ByteSource, readRange } from '../../../shared/1-text/byte-source';
import type { TaskContext } from '../../../shared/1-text/task-context';
import type { TaskParams } from '../2-threads/task';
import { savePieces } from '../4-jobs/base64/save-pieces';
import type { Pieces } from '../4-jobs/base64/write-base64';

const CHUNK_SIZE = 1024 * 1024;

function* plainPieces(source: ByteSource, { start, end }: ByteRange): Pieces {
  for (let offset = start; offset < end; offset += CHUNK_SIZE) {
    const reached = Math.min(end, offset + CHUNK_SIZE);
    yield [readRange(source, offset, reached), reached];
  }
}

export default function exportBytes(params: TaskParams<'exportBytes'>, context: TaskContext): Promise<number> {
  return savePieces(params, { piecesOf: plainPieces }, context);
}

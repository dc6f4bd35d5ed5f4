import type { TaskContext } from '../../../shared/1-text/task-context';
import { followerAt, patient } from '../../../shared/6-pipeline/general/syntax-at';
import type { TaskParams } from '../2-threads/task';
import type { ScanParams } from '../3-scan/scanner';
import { readerOf } from '../4-jobs/table/reader-of';

const REPORT_EVERY = 8 * 1024 * 1024;

/** Lexes on from the last checkpoint before an offset, and leaves new ones on the way. */
export default function countRows(params: TaskParams<'countRows'> & ScanParams, context: TaskContext): true {
  const { reader, index } = readerOf(params);
  const { source, recipe, table } = reader;
  const total = Math.min(params.offset, source.size);
  const checkpoints = patient(source, recipe.read, table, () => context.signal.throwIfAborted(), index.checkpoints);
  for (let done = index.syntaxMarks.before(total)?.offset ?? 0; done < total; ) {
    context.progress(done / total);
    done = Math.min(total, done + REPORT_EVERY);
    followerAt(source, recipe.read, table, done, checkpoints);
  }
  return true;
}

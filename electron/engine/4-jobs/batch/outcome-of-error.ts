import { toFailure } from '../../../../shared/1-text/errors';
import { printable } from '../../../../shared/1-text/printable';
import { bareOutcome, type FileOutcome } from '../../../../shared/8-planning/batch/outcome';
import { ClosedPipe } from '../../1-files/io-errors';
import { isTargetExists } from '../../1-files/target';

/** Cancelling and a closed pipe are no outcome of one file, so they are thrown on. */
export function outcomeOfError(error: unknown): FileOutcome {
  const { code, message } = toFailure(error);
  if (code === 'cancelled' || error instanceof ClosedPipe) throw error;
  return bareOutcome('failed', {
    cause: isTargetExists(error) ? 'exists' : code,
    problems: [printable(message)],
  });
}

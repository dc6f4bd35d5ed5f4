import { type Failure, toFailure } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import { warn } from './terminal';

export const EXIT = { done: 0, findings: 1, error: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The worst status wins, so one file's success does not hide another's failure. */
export function setExitStatus(status: ExitStatus): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

function exitStatusOf({ code }: Failure): ExitStatus {
  return code === 'would-lose-data' || code === 'binary' ? EXIT.findings : EXIT.error;
}

/** Says what went wrong and sets the exit status. The caller may go on to the next file. */
export function reportFailure(error: unknown): Failure {
  const failure = toFailure(error);
  warn(failure.code === 'internal' ? `Internal error: ${printable(failure.message)}` : failure.message);
  setExitStatus(exitStatusOf(failure));
  return failure;
}

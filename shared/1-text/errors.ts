export type ErrorCode =
  'usage' | 'io' | 'binary' | 'would-lose-data' | 'source-changed' | 'mismatch' | 'cancelled' | 'crashed' | 'internal';

/** A failure whose message names the cause and is fit to show to the user. */
export class UserError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** An error as plain data, to cross a thread or process boundary. */
export interface Failure {
  code: ErrorCode;
  message: string;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof UserError) return { code: error.code, message: error.message };
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function cancelledError(): UserError {
  return new UserError('cancelled', 'Cancelled.');
}

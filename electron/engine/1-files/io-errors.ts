import { UserError } from '../../../shared/1-text/errors';
import { printable } from '../../../shared/1-text/printable';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has it locked',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it already exists',
  EFBIG: 'the file is too large for this disk',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  ENXIO: 'it is a socket or a device, not a file',
  EPERM: 'permission is denied, or another program has it locked',
  EROFS: 'the disk is read-only',
};

/** Windows calls a closed pipe EOF, and a parent process may have handed over a socket for one. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ECONNRESET'];

export class ClosedPipe extends UserError {
  constructor(path: string) {
    super('io', `Cannot write ${printable(path)}: the reader closed the pipe.`);
  }
}

/** The system's code for an error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  if (error instanceof UserError) return undefined;
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** `Cannot read a.txt: permission is denied.` `doing` is the verb. */
export function ioError(path: string, doing: string, cause: string): UserError {
  return new UserError('io', `Cannot ${doing} ${printable(path)}: ${cause}.`);
}

export function explainIoError(error: unknown, path: string, doing: string): UserError {
  if (error instanceof UserError) return error;
  if (doing === 'write' && CLOSED_PIPE.includes(errorCode(error) ?? '')) return new ClosedPipe(path);
  const known = CAUSES[errorCode(error) ?? ''];
  return ioError(path, doing, known ?? printable(error instanceof Error ? error.message : String(error)));
}

import { constants, fstatSync, openSync, statSync } from 'node:fs';
import type { FileOutput } from '../engine/1-files/atomic-write';
import { errorCode, explainIoError, ioError } from '../engine/1-files/io-errors';
import { fsPath } from '../engine/1-files/paths';
import { STANDARD_STREAM } from './input';
import { STDOUT } from './terminal';

function isPipeOrDevice(path: string): boolean {
  try {
    const stats = statSync(fsPath(path));
    return stats.isFIFO() || stats.isCharacterDevice();
  } catch {
    return false;
  }
}

/** The output for `-o` if it is not a file that can be replaced: standard output, a pipe, or a device like /dev/null. */
export function streamOutput(path: string = STANDARD_STREAM): FileOutput | undefined {
  if (path === STANDARD_STREAM || path === '/dev/stdout')
    return { fd: STDOUT, name: 'standard output', seekable: false };
  const nul = process.platform === 'win32' && path.toUpperCase() === 'NUL';
  if (!nul && !isPipeOrDevice(path)) return undefined;
  try {
    // Without O_NONBLOCK, opening a FIFO would wait for a reader.
    const fd = openSync(nul ? '\\\\.\\NUL' : fsPath(path), constants.O_WRONLY | (constants.O_NONBLOCK ?? 0));
    return { fd, name: path, seekable: false };
  } catch (error) {
    if (errorCode(error) === 'ENXIO') throw ioError(path, 'write', 'it is a pipe that no program is reading');
    throw explainIoError(error, path, 'write');
  }
}

/** Runs `write` on the stream, or on a stand-in if the stream is a Windows console, which is then shown the text. */
export async function writeStream<Result>(
  stream: FileOutput,
  write: (output: FileOutput) => Promise<Result>,
  encodingOf: (result: Result) => string,
): Promise<Result> {
  // Not `isTerminal`: in the installed app, Node does not know its console for one.
  const isConsole = process.platform === 'win32' && stream.fd === STDOUT && fstatSync(STDOUT).isCharacterDevice();
  return isConsole ? (await import('./console')).showAsText(write, encodingOf) : write(stream);
}

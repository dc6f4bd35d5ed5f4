import { fstatSync, readSync, writeSync } from 'node:fs';
import type { ByteSink, ByteSource } from '../../../shared/1-text/byte-source';
import type { Watch } from '../../../shared/1-text/task-context';
import { errorCode, explainIoError } from './io-errors';

/**
 * Where converted bytes go; `name` is for messages. A `seekable` output is a file of our own, written at explicit
 * offsets from `position` (0 by default). Any other, such as standard output, is written at its own cursor.
 */
export type Output = { fd: number; name: string; seekable: boolean; position?: number } | 'discard';

const SHORTEST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 20;
const neverChanges = new Int32Array(new SharedArrayBuffer(4));

/** Writes all of `bytes`, `offset` bytes into the output. `whileBlocked` may throw to give up on a full pipe. */
export function writeOutput(output: Output, bytes: Uint8Array, offset: number, whileBlocked?: () => void): void {
  if (output === 'discard') return;
  let pause = SHORTEST_PAUSE_MS;
  for (let written = 0; written < bytes.length; ) {
    const position = output.seekable ? (output.position ?? 0) + offset + written : null;
    try {
      written += writeSync(output.fd, bytes, written, bytes.length - written, position);
      pause = SHORTEST_PAUSE_MS;
    } catch (error) {
      // Whoever shares a pipe with us may have made it non-blocking, and Node has no way to wait on a descriptor.
      if (errorCode(error) !== 'EAGAIN') throw explainIoError(error, output.name, 'write');
      whileBlocked?.();
      Atomics.wait(neverChanges, 0, 0, pause);
      pause = Math.min(2 * pause, LONGEST_PAUSE_MS);
    }
  }
}

export function sinkOf(output: Output, { signal }: Watch): ByteSink {
  return { write: (bytes, offset) => writeOutput(output, bytes, offset, () => signal.throwIfAborted()) };
}

/** What a seekable output holds by now. */
export function writtenTo({ fd }: { fd: number }): ByteSource {
  return {
    size: fstatSync(fd).size,
    readInto(target, offset) {
      let filled = 0;
      for (let count = 1; count > 0 && filled < target.length; filled += count)
        count = readSync(fd, target, filled, target.length - filled, offset + filled);
      return filled;
    },
  };
}

import { closeSync, openSync, readSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { type ByteSource, memorySource } from '../../shared/1-text/byte-source';
import { explainIoError } from '../engine/1-files/io-errors';
import { writeOutput } from '../engine/1-files/output';
import { removeTemporary, temporaryPath } from '../engine/1-files/temporary-files';

/** More of a stream than this is kept in a temporary file. */
export const MOST_IN_MEMORY = 16 * 1024 * 1024;

const NAME = 'a temporary copy of the input';

function openNameless(): number {
  const path = temporaryPath(tmpdir());
  try {
    const fd = openSync(path, 'wx+', 0o600);
    // The descriptor outlives the name, so nothing stays behind however the process ends.
    removeTemporary(path);
    return fd;
  } catch (error) {
    throw explainIoError(error, NAME, 'write');
  }
}

/** Keeps a stream's bytes until they can be read at random. */
export class Spool {
  size = 0;
  private chunks: Uint8Array[] = [];
  private fd?: number;

  append(chunk: Uint8Array): void {
    if (this.fd === undefined && this.size + chunk.length <= MOST_IN_MEMORY) this.chunks.push(Buffer.from(chunk));
    else {
      this.fd ??= openNameless();
      const output = { fd: this.fd, name: NAME, seekable: true };
      if (this.chunks.length > 0) writeOutput(output, Buffer.concat(this.chunks.splice(0)), 0);
      writeOutput(output, chunk, this.size);
    }
    this.size += chunk.length;
  }

  source(): ByteSource {
    const { fd, size } = this;
    if (fd === undefined) return memorySource(Buffer.concat(this.chunks));
    return { size, readInto: (target, offset) => readSync(fd, target, 0, target.length, offset) };
  }

  close(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
    this.chunks = [];
  }
}

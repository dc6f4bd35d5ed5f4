import { closeSync, openSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { type ByteSource, memorySource } from '../../../shared/1-text/byte-source';
import { toFailure, UserError } from '../../../shared/1-text/errors';
import type { Watch } from '../../../shared/1-text/task-context';
import { explainIoError } from './io-errors';
import { type Document, memoryDocument } from './open-file';
import { writeOutput, writtenTo } from './output';
import { fsPath } from './paths';
import { removeTemporary, temporaryPath } from './temporary-files';

/** More of a stream than this is kept in a temporary file. */
const MOST_IN_MEMORY = 16 * 1024 * 1024;

/** The descriptor outlives the name, so nothing stays behind however the process ends. */
export function openNameless(folder: string): number {
  const path = temporaryPath(folder);
  const fd = openSync(fsPath(path), 'wx+', 0o600);
  removeTemporary(path);
  return fd;
}

/** Keeps a stream's bytes until they can be read at random. */
export class Spool {
  size = 0;
  private chunks: Uint8Array[] = [];
  private fd?: number;

  /** `what` is for messages. */
  constructor(private readonly what = 'the input') {}

  append(chunk: Uint8Array): void {
    if (this.fd === undefined && this.size + chunk.length <= MOST_IN_MEMORY) this.chunks.push(Buffer.from(chunk));
    else this.writeOut(chunk);
    this.size += chunk.length;
  }

  /** Takes a stream to its end. After a failure the spool is closed. */
  async fill(chunks: AsyncIterable<Uint8Array>, watch: Watch): Promise<this> {
    try {
      for await (const chunk of chunks) {
        watch.signal.throwIfAborted();
        this.append(chunk);
        watch.progress({ done: this.size, total: 0 });
      }
      return this;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  source(): ByteSource {
    return this.fd === undefined ? memorySource(Buffer.concat(this.chunks)) : writtenTo({ fd: this.fd });
  }

  /** Hands the bytes over as a file, which the caller must close. */
  intoFile(): { fd: number; size: number } {
    const fd = this.writeOut(new Uint8Array(0));
    this.fd = undefined;
    return { fd, size: this.size };
  }

  /** Hands the bytes over as a document, which the caller must close. */
  intoDocument(name: string): Document {
    return this.fd === undefined
      ? memoryDocument(name, Buffer.concat(this.chunks.splice(0)))
      : { name, ...this.intoFile() };
  }

  close(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
    this.chunks = [];
  }

  private writeOut(chunk: Uint8Array): number {
    const name = `a temporary copy of ${this.what} in ${tmpdir()}`;
    try {
      this.fd ??= openNameless(tmpdir());
      const output = { fd: this.fd, name, seekable: true };
      if (this.chunks.length > 0) writeOutput(output, Buffer.concat(this.chunks.splice(0)), 0);
      writeOutput(output, chunk, this.size);
      return this.fd;
    } catch (error) {
      this.close();
      const { message } = toFailure(explainIoError(error, name, 'write'));
      const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
      throw new UserError('io', `${message} Set ${variable} to a folder that has room for it.`);
    }
  }
}

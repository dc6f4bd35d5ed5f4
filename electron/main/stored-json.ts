import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { errorCode, explainIoError } from '../engine/1-files/io-errors';

const SAVE_DELAY_MS = 500;

export interface StoredFormat<Data> {
  /** The file is NAME.json. */
  name: string;
  version: number;
  schema: z.ZodType<Data>;
  maxBytes: number;
  /** What the user is told of a file that cannot be used. */
  notices: { newer: string; damaged: string; unreadable: string };
}

function parseJson(text: string): unknown {
  try {
    // Notepad may have added a BOM.
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

/** After a sudden exit or a power cut, the file is the old one or the new one. Only its owner can read it. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  const fd = openSync(`${file}.new`, 'w', 0o600);
  try {
    writeFileSync(fd, content);
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
  renameSync(`${file}.new`, file);
}

/** A versioned file in the settings folder. One that cannot be understood is never overwritten. */
export class StoredJson<Data> {
  /** What to tell the user if the file could not be used. */
  readonly notice?: string;
  private readonly file: string;
  private mayWrite = false;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly folder: string,
    private readonly format: StoredFormat<Data>,
    public data: Data,
  ) {
    this.file = join(folder, `${format.name}.json`);
    try {
      this.notice = this.load();
    } catch (error) {
      if (errorCode(error) === 'ENOENT') this.mayWrite = true;
      else this.notice = `${explainIoError(error, this.file, 'read').message} ${format.notices.unreadable}`;
    }
  }

  get isWritable(): boolean {
    return this.mayWrite;
  }

  update(changes: Partial<Data>): void {
    this.data = { ...this.data, ...changes };
    this.timer ??= setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  flush(): void {
    const changed = this.timer !== undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (!changed || !this.mayWrite) return;
    try {
      this.write();
    } catch (error) {
      // The old file is whole, and the next change tries again.
      this.onWriteFailure(explainIoError(error, this.file, 'write').message);
    }
  }

  protected write(): void {
    writeWhole(this.file, `${JSON.stringify(this.data, null, 2)}\n`);
  }

  protected onWriteFailure(message: string): void {
    console.error(message);
  }

  private load(): string | undefined {
    const { version, schema, maxBytes, notices } = this.format;
    const json = statSync(this.file).size > maxBytes ? undefined : parseJson(readFileSync(this.file, 'utf8'));
    if (z.object({ version: z.number().gt(version) }).safeParse(json).success) return notices.newer;
    const { data } = schema.safeParse(json);
    const aside = data ? undefined : this.setAside();
    this.data = data ?? this.data;
    this.mayWrite = true;
    return aside && `${notices.damaged} The damaged file is kept as ${aside}.`;
  }

  private setAside(): string {
    for (let number = 1; ; number++) {
      const aside = join(this.folder, `${this.format.name}.damaged-${number}.json`);
      if (existsSync(aside)) continue;
      renameSync(this.file, aside);
      return aside;
    }
  }
}

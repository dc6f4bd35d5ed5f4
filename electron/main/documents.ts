import { stat } from 'node:fs/promises';
import { UserError } from '../../shared/1-text/errors';
import type { DocumentInfo } from '../../shared/9-protocol/bridge';
import {
  assertUnchanged,
  changeOf,
  closeDocument,
  type Document,
  openDocument,
  type SourceChange,
} from '../engine/1-files/open-file';
import { fsPath } from '../engine/1-files/paths';

const WATCH_INTERVAL_MS = 700;
/** Windows cannot replace an open file. A rename is retried for much longer than this. */
const IDLE_MS = 250;
/** No file has it, so a read that comes too late fails instead of reading another file. */
const NO_DESCRIPTOR = -1;

interface Entry {
  document: Document;
  /** The calls that are reading it. */
  calls: Set<AbortController>;
  closed: boolean;
  timer?: NodeJS.Timeout;
  idleTimer?: NodeJS.Timeout;
}

export interface DocumentListener {
  changed(doc: string, change: SourceChange): void;
  released(document: Document): void;
}

function release(document: Document): void {
  if (document.fd === NO_DESCRIPTOR) return;
  closeDocument(document);
  if (document.fd !== undefined) document.fd = NO_DESCRIPTOR;
}

/** A file that was written to can still be shown, as if it had stayed open. Another file under its name cannot. */
function reopen(document: Document): void {
  if (document.fd !== NO_DESCRIPTOR || document.path === undefined) return;
  const assertStillThere = (): void => {
    const change = changeOf(document);
    if (change === 'replaced' || change === 'deleted') assertUnchanged(document);
  };
  assertStillThere();
  document.fd = openDocument(document.path).fd ?? NO_DESCRIPTOR;
  try {
    assertStillThere();
  } catch (error) {
    release(document);
    throw error;
  }
}

/** The open documents, by the handles that the page knows them by. A file is held open only while calls read it. */
export class Documents {
  private readonly entries = new Map<string, Entry>();
  private count = 0;

  constructor(private readonly listener: DocumentListener) {}

  get handles(): string[] {
    return [...this.entries.keys()];
  }

  add(document: Document): DocumentInfo {
    const doc = `doc:${++this.count}`;
    const entry: Entry = { document, calls: new Set(), closed: false };
    this.entries.set(doc, entry);
    this.watch(doc, entry);
    this.releaseIfUnused(entry);
    return this.describe(doc);
  }

  has(doc: string): boolean {
    return this.entries.has(doc);
  }

  get(doc: string): Document {
    return this.entry(doc).document;
  }

  describe(doc: string): DocumentInfo {
    const { name, path, size } = this.get(doc);
    return { doc, name, path, size };
  }

  /** Keeps the descriptor open until the returned function is called. Closing the document aborts `call`. */
  borrow(doc: string, call: AbortController): () => void {
    const entry = this.entry(doc);
    reopen(entry.document);
    clearTimeout(entry.idleTimer);
    entry.calls.add(call);
    return () => {
      if (entry.calls.delete(call)) this.releaseIfUnused(entry);
    };
  }

  /** Ends the calls that hold the file open, and describes it without a descriptor. */
  handOver(doc: string): Document {
    const { document, calls } = this.entry(doc);
    for (const call of calls) call.abort();
    return document.bytes || document.packed ? document : { ...document, fd: NO_DESCRIPTOR };
  }

  close(doc: string): void {
    const entry = this.entries.get(doc);
    if (!entry) return;
    this.entries.delete(doc);
    entry.closed = true;
    clearTimeout(entry.timer);
    for (const call of entry.calls) call.abort();
    this.releaseIfUnused(entry);
  }

  private entry(doc: string): Entry {
    const entry = this.entries.get(doc);
    if (!entry) throw new UserError('cancelled', 'That file is no longer open.');
    return entry;
  }

  /** The system reuses a descriptor's number at once, so closing early would let a worker read another file. */
  private releaseIfUnused(entry: Entry): void {
    const { document, calls, closed } = entry;
    if (calls.size > 0) return;
    clearTimeout(entry.idleTimer);
    if (closed) {
      release(document);
      this.listener.released(document);
      // What was unpacked has no name to be opened by again.
    } else if (document.path !== undefined && !document.packed)
      entry.idleTimer = setTimeout(() => release(document), IDLE_MS).unref();
  }

  /** Polls, because change notifications miss network drives and do not follow a replaced file. */
  private watch(doc: string, entry: Entry, known?: SourceChange): void {
    const { path } = entry.document;
    if (path === undefined) return;
    const look = async (): Promise<void> => {
      // If the drive is asleep or far away, the waiting happens here, off the main thread.
      await stat(fsPath(path)).catch(() => undefined);
      if (entry.closed) return;
      const change = changeOf(entry.document);
      if (change && change !== known) this.listener.changed(doc, change);
      this.watch(doc, entry, change);
    };
    entry.timer = setTimeout(look, WATCH_INTERVAL_MS).unref();
  }
}

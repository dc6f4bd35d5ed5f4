import { stat } from 'node:fs/promises';
import { UserError } from '../../shared/1-text/errors';
import type { DocumentInfo } from '../../shared/9-protocol/bridge';
import { changeOf, closeDocument, type Document, type SourceChange } from '../engine/1-files/open-file';
import { fsPath } from '../engine/1-files/paths';

const WATCH_INTERVAL_MS = 700;

interface Entry {
  document: Document;
  /** The calls that are reading it. */
  calls: Set<AbortController>;
  closed: boolean;
  timer?: NodeJS.Timeout;
}

export interface DocumentListener {
  changed(doc: string, change: SourceChange): void;
  released(document: Document): void;
}

/** The open documents, by the handles that the page knows them by. */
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
    entry.calls.add(call);
    return () => {
      if (entry.calls.delete(call)) this.releaseIfUnused(entry);
    };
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
  private releaseIfUnused({ document, calls, closed }: Entry): void {
    if (!closed || calls.size > 0) return;
    closeDocument(document);
    this.listener.released(document);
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

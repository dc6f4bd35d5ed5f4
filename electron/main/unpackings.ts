import { cancelledError } from '../../shared/1-text/errors';
import type { Unpacking } from '../../shared/9-protocol/bridge';
import { unpack } from '../engine/1-files/contents';
import type { Document } from '../engine/1-files/open-file';

/** Unpacking that ends sooner is never announced. */
const REPORT_INTERVAL_MS = 400;

export interface Purpose {
  /** The document that it will take the place of. */
  replaces?: string;
  /** Fixes that were not exported wait for it. */
  isNeeded?: boolean;
}

interface Entry extends Unpacking, Purpose {
  isCancelled?: boolean;
  isAnnounced?: boolean;
}

/** The .gz files that are being unpacked for tabs. */
export class Unpackings {
  private readonly entries = new Set<Entry>();
  private count = 0;

  constructor(private readonly onChange: (unpackings: Unpacking[]) => void = () => {}) {}

  /** Takes over `packed`. After a failure or a cancel, nothing of its contents is left. */
  async run(packed: Document, purpose: Purpose): Promise<Document> {
    const entry: Entry = { ...purpose, id: ++this.count, name: packed.name, size: 0, canCancel: !purpose.isNeeded };
    this.entries.add(entry);
    const timer = setInterval(() => {
      entry.isAnnounced = true;
      this.report();
    }, REPORT_INTERVAL_MS);
    const throwIfAborted = (): void => {
      if (entry.isCancelled) throw cancelledError();
    };
    const progress = ({ done }: { done: number }): void => {
      entry.size = done;
    };
    try {
      return await unpack(packed, { signal: { throwIfAborted }, progress });
    } finally {
      clearInterval(timer);
      this.entries.delete(entry);
      if (entry.isAnnounced) this.report();
    }
  }

  cancel(matches: (unpacking: Unpacking & Purpose) => boolean = () => true): void {
    for (const entry of this.entries) entry.isCancelled ||= matches(entry);
  }

  private report(): void {
    const announced = [...this.entries].filter(({ isAnnounced }) => isAnnounced);
    this.onChange(announced.map(({ id, name, size, canCancel }) => ({ id, name, size, canCancel })));
  }
}

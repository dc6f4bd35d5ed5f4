import { realpathSync } from 'node:fs';
import { toFailure, UserError } from '../../shared/1-text/errors';
import type { DocumentInfo, KeptTab, Opened } from '../../shared/9-protocol/bridge';
import { hasGzipName, isPacked } from '../engine/1-files/contents';
import { type Document, openDocument } from '../engine/1-files/open-file';
import { fsPath } from '../engine/1-files/paths';
import { isFolder } from '../engine/4-jobs/batch/list-files';
import type { Documents } from './documents';
import { exactPath } from './exact-path';
import type { Places } from './places';
import type { RecentFiles } from './recent-files';
import { type Purpose, Unpackings } from './unpackings';

/** More files than this, opened together, go to the folder view. */
const MAX_TABS_AT_ONCE = 8;

/** A .gz file has to be unpacked first. */
type Opening = DocumentInfo | Promise<DocumentInfo>;

/** What the user has open. It lives here so that it outlives the page. */
export class Workspace {
  tabs: (Omit<KeptTab, 'document'> & { doc: string })[] = [];

  constructor(
    readonly documents: Documents,
    readonly places: Places,
    readonly recent: RecentFiles,
    /** Hears of the files that `openPaths` left to unpack. */
    private readonly onOpenedLater: (opened: Opened) => void = () => {},
    readonly unpackings: Unpackings = new Unpackings(),
  ) {}

  openFile(path: string): Opening {
    return this.open(path, () => {
      if (!this.places.isScratch(path)) this.recent.add(path);
    });
  }

  private open(path: string, onAdded: (added: DocumentInfo) => void, purpose: Purpose = {}): Opening {
    const add = (document: Document): DocumentInfo => {
      const added = this.documents.add(document);
      onAdded(added);
      return added;
    };
    const stored = openDocument(path);
    return isPacked(stored) ? this.unpackings.run(stored, purpose).then(add) : add(stored);
  }

  private async tellWhenOpen(opening: Promise<DocumentInfo>): Promise<void> {
    const tell = (news: Partial<Opened>): void =>
      this.onOpenedLater({ documents: [], places: [], failures: [], ...news });
    try {
      tell({ documents: [await opening] });
    } catch (error) {
      const failure = toFailure(error);
      if (failure.code !== 'cancelled') tell({ failures: [failure] });
    }
  }

  /** Tabs of the last run come back as their files are stored. Gives the reasons why any stays so. A cancel closes the tab. */
  async unpackTabs(): Promise<string[]> {
    const failures: string[] = [];
    for (const { doc, unexported } of this.tabs.filter((tab) => tab.fromLastRun && this.documents.has(tab.doc))) {
      const { path, packed } = this.documents.get(doc);
      try {
        if (path !== undefined && hasGzipName(path) && !packed) await this.reload(doc, unexported);
      } catch (error) {
        const { code, message } = toFailure(error);
        if (code === 'cancelled') this.close(doc);
        else failures.push(message);
      }
    }
    return failures;
  }

  /** One failure does not stop the others. */
  openPaths(named: readonly string[]): Opened {
    const paths = [...new Set(named.map(exactPath))];
    const opened: Opened = { documents: [], places: [], failures: [] };
    for (const path of paths) {
      try {
        if (paths.length > MAX_TABS_AT_ONCE || isFolder(path)) opened.places.push(this.places.grant(path));
        else {
          const opening = this.openFile(path);
          if (opening instanceof Promise) void this.tellWhenOpen(opening);
          else opened.documents.push(opening);
        }
      } catch (error) {
        opened.failures.push(toFailure(error));
      }
    }
    return opened;
  }

  openRecent(index: number): Opened {
    const path = this.recent.paths[index];
    if (path === undefined) throw new UserError('usage', 'That file is no longer among the recent ones.');
    const opened = this.openPaths([path]);
    if (opened.failures.length > 0) this.recent.remove(path);
    return opened;
  }

  /** The old handle stays open if the file cannot be read any more, and its tab with it. */
  reload(doc: string, isNeeded = false): Opening {
    const { path } = this.documents.get(doc);
    if (path === undefined) throw new UserError('usage', 'This text has no file to reload.');
    const replace = (fresh: DocumentInfo): void => {
      this.tabs = this.tabs.map((tab) => (tab.doc === doc ? { ...tab, doc: fresh.doc } : tab));
      this.documents.close(doc);
    };
    return this.open(path, replace, { replaces: doc, isNeeded });
  }

  close(doc: string): void {
    this.unpackings.cancel(({ replaces }) => replaces === doc);
    this.documents.close(doc);
  }

  /** Whether writing to `path` would replace the document's file, by that name or through a symbolic link. */
  isFileOf(doc: string, path: string): boolean {
    const own = this.documents.has(doc) ? this.documents.get(doc).path : undefined;
    const real = (name: string): Buffer => realpathSync.native(fsPath(name), 'buffer');
    try {
      return own !== undefined && real(own).equals(real(path));
    } catch {
      return false;
    }
  }

  /** The document for a call that opens and replaces its file. */
  handOver(doc: string): Document {
    const { path } = this.documents.get(doc);
    if (path !== undefined && this.places.isScratch(path))
      throw new UserError('usage', 'This is a temporary file, which is removed on quitting. Export a copy.');
    return this.documents.handOver(doc);
  }

  keptTabs(): KeptTab[] {
    return this.tabs
      .filter(({ doc }) => this.documents.has(doc))
      .map(({ doc, ...state }) => ({ ...state, document: this.documents.describe(doc) }));
  }

  closeAll(): void {
    this.tabs = [];
    this.closeUnkept();
  }

  /** For when the page has gone, and with it every handle that no tab holds. */
  closeUnkept(): void {
    this.unpackings.cancel();
    const kept = new Set(this.tabs.map(({ doc }) => doc));
    for (const doc of this.documents.handles) if (!kept.has(doc)) this.documents.close(doc);
  }
}

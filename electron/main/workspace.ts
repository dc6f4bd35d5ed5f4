import { realpathSync } from 'node:fs';
import { toFailure, UserError } from '../../shared/1-text/errors';
import type { DocumentInfo, KeptTab, Opened } from '../../shared/9-protocol/bridge';
import { type Document, openDocument } from '../engine/1-files/open-file';
import { fsPath } from '../engine/1-files/paths';
import { isFolder } from '../engine/4-jobs/batch/list-files';
import type { Documents } from './documents';
import { exactPath } from './exact-path';
import type { Places } from './places';
import type { RecentFiles } from './recent-files';

/** More files than this, opened together, go to the folder view. */
const MAX_TABS_AT_ONCE = 8;

/** What the user has open. It lives here so that it outlives the page. */
export class Workspace {
  tabs: (Omit<KeptTab, 'document'> & { doc: string })[] = [];

  constructor(
    readonly documents: Documents,
    readonly places: Places,
    readonly recent: RecentFiles,
  ) {}

  openFile(path: string): DocumentInfo {
    const opened = this.documents.add(openDocument(path));
    if (!this.places.isScratch(path)) this.recent.add(path);
    return opened;
  }

  /** One failure does not stop the others. */
  openPaths(named: readonly string[]): Opened {
    const paths = [...new Set(named.map(exactPath))];
    const opened: Opened = { documents: [], places: [], failures: [] };
    for (const path of paths) {
      try {
        if (paths.length > MAX_TABS_AT_ONCE || isFolder(path)) opened.places.push(this.places.grant(path));
        else opened.documents.push(this.openFile(path));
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
  reload(doc: string): DocumentInfo {
    const { path } = this.documents.get(doc);
    if (path === undefined) throw new UserError('usage', 'This text has no file to reload.');
    const fresh = this.documents.add(openDocument(path));
    this.tabs = this.tabs.map((tab) => (tab.doc === doc ? { ...tab, doc: fresh.doc } : tab));
    this.documents.close(doc);
    return fresh;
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
    const kept = new Set(this.tabs.map(({ doc }) => doc));
    for (const doc of this.documents.handles) if (!kept.has(doc)) this.documents.close(doc);
  }
}

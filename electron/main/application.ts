import { app, type BrowserWindow } from 'electron';
import { REOPEN_TABS_KEY, type Shell, type ShellEvent } from '../../shared/9-protocol/bridge';
import { CHANNELS } from '../../shared/9-protocol/channels';
import { Dispatcher } from '../engine/6-workers/dispatcher';
import { showLicenses } from './about';
import { recoverFromCrashes } from './crash-recovery';
import { askAboutFixes, confirmStopWriting } from './dialogs';
import { Documents } from './documents';
import { EngineCalls } from './engine-calls';
import { answerPage } from './ipc';
import { ApplicationMenu } from './menu';
import type { PageHost } from './page-host';
import { Places } from './places';
import { RecentFiles } from './recent-files';
import { PAGE_URL } from './security';
import { Settings } from './settings';
import { StoredTabs } from './stored-tabs';
import { Unpackings } from './unpackings';
import { createWindow } from './window';
import { Workspace } from './workspace';

/** The one window and all that stands behind its page. */
export class Application implements PageHost {
  readonly settings = new Settings(app.getPath('userData'));
  private readonly dispatcher = new Dispatcher();
  readonly workspace: Workspace = new Workspace(
    new Documents({
      changed: (doc, change) => this.tell({ type: 'source-changed', doc, change }),
      released: (document) => this.dispatcher.forget(document),
    }),
    new Places(),
    new RecentFiles(this.settings, () => this.menu.refresh()),
    (opened) => this.tell({ type: 'opened', opened }),
    new Unpackings((unpackings) => this.tellAtOnce({ type: 'unpacking', unpackings })),
  );
  private readonly storedTabs = new StoredTabs(app.getPath('userData'), this.workspace);
  readonly calls: EngineCalls = new EngineCalls(this.dispatcher, this.workspace);
  readonly menu: ApplicationMenu = new ApplicationMenu(() => this.workspace.recent.paths, {
    run: (id) => this.tell({ type: 'command', id }),
    openRecent: (index) => this.tell({ type: 'opened', opened: this.workspace.openRecent(index) }),
    clearRecent: () => this.workspace.recent.clear(),
    showLicenses,
  });
  readonly window: BrowserWindow;

  private pageListens = false;
  private notices: string[] = this.settings.notice ? [this.settings.notice] : [];
  private closing = false;
  /** From here on the documents are closed, which must not reach the stored tabs. */
  private hasQuit = false;

  constructor(private waitingPaths: string[]) {
    this.menu.refresh();
    this.window = createWindow(this.settings);
    if (this.reopensTabs) this.notices.push(...this.storedTabs.restore());
    answerPage(this);
    this.window.webContents.on('did-navigate', () => this.pageLeft());
    recoverFromCrashes(this.window, {
      crashed: (notice) => {
        this.pageLeft();
        this.notices = [notice];
      },
      closeFiles: () => {
        this.notices = [];
        this.workspace.closeAll();
        this.storeTabs();
      },
    });
    this.window.on('close', (event) => {
      event.preventDefault();
      void this.close();
    });
    void this.window.loadURL(PAGE_URL);
  }

  /** Files from another instance or from the system. */
  receive(paths: string[]): void {
    if (this.window.isDestroyed()) return;
    if (!this.pageListens) this.waitingPaths.push(...paths);
    else if (paths.length > 0) this.tell({ type: 'opened', opened: this.workspace.openPaths(paths) });
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  async pageStarted(): Promise<ReturnType<Shell['start']>> {
    this.notices.push(...(await this.workspace.unpackTabs()));
    this.pageListens = true;
    return {
      kept: this.workspace.keptTabs(),
      opened: this.workspace.openPaths(this.waitingPaths.splice(0)),
      preferences: this.settings.data.preferences,
      notices: this.notices.splice(0),
    };
  }

  storeTabs(): void {
    if (this.hasQuit) return;
    if (this.reopensTabs) this.storedTabs.save();
    else this.storedTabs.clear();
  }

  send(channel: string, ...message: unknown[]): void {
    if (this.pageListens && !this.window.isDestroyed()) this.window.webContents.send(channel, ...message);
  }

  private get reopensTabs(): boolean {
    return this.settings.data.preferences[REOPEN_TABS_KEY] !== false;
  }

  private tell(event: ShellEvent): void {
    this.send(CHANNELS.event, event);
  }

  /** Also while the page waits for the answer to `start`. */
  private tellAtOnce(event: ShellEvent): void {
    if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.event, event);
  }

  private pageLeft(): void {
    if (!this.pageListens) return;
    this.pageListens = false;
    void this.calls.cancelAll();
    this.workspace.closeUnkept();
  }

  private async mayClose(): Promise<boolean> {
    if (this.calls.isWriting && !(await confirmStopWriting(this.window))) return false;
    const names = this.workspace.keptTabs().flatMap((tab) => (tab.unexported ? [tab.document.name] : []));
    if (names.length === 0) return true;
    const answer = await askAboutFixes(this.window, names, this.storedTabs.holdsAllFixes());
    if (answer === 'export') this.tell({ type: 'export-before-closing' });
    return answer === 'close';
  }

  private async close(): Promise<void> {
    if (this.closing) return;
    this.closing = true;
    this.closing = await this.mayClose();
    if (!this.closing) return;
    this.settings.flush();
    this.storedTabs.flush();
    this.hasQuit = true;
    this.window.hide();
    await this.calls.cancelAll();
    const workersEnded = await this.dispatcher.close();
    this.workspace.closeAll();
    try {
      this.workspace.places.removeScratch();
    } finally {
      // Everything is saved. A hidden process that cannot exit would swallow every file that is opened later.
      if (!workersEnded) process.kill(process.pid, 'SIGKILL');
      this.window.destroy();
    }
  }
}

import type { BrowserWindow } from 'electron';
import type { Shell } from '../../shared/9-protocol/bridge';
import type { EngineCalls } from './engine-calls';
import type { ApplicationMenu } from './menu';
import type { Settings } from './settings';
import type { Workspace } from './workspace';

/** What answering the page's requests needs of the application. */
export interface PageHost {
  readonly window: BrowserWindow;
  readonly workspace: Workspace;
  readonly settings: Settings;
  readonly menu: ApplicationMenu;
  readonly calls: EngineCalls;
  pageStarted(): Promise<ReturnType<Shell['start']>>;
  /** Call when the tabs have changed, or the wish to have them back. */
  storeTabs(): void;
  send(channel: string, ...message: unknown[]): void;
}

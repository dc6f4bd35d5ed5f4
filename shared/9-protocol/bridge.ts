import type { Failure } from '../1-text/errors';
import type { Recipe } from '../5-recipe/recipe';
import type { CallName, ParamsOf, ProgressOf, ResultOf } from './engine';

export const MAX_PASTE_LENGTH = 16 * 1024 * 1024;

/** Every request gets one, also when it fails. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; failure: Failure };

export interface DocumentInfo {
  doc: string;
  name: string;
  /** For display only. Absent for pasted text and samples. */
  path?: string;
  size: number;
}

export interface PlaceInfo {
  place: string;
  name: string;
  /** For display only. */
  path: string;
  isFolder: boolean;
  /** From a Save dialog: it is the file of the document that the dialog was `beside`. */
  isSource?: boolean;
}

/** The outcome of a dialog, a drop or command-line arguments. Folders, and more than 8 files, come as places. */
export interface Opened {
  documents: DocumentInfo[];
  places: PlaceInfo[];
  failures: Failure[];
}

/** A .gz file that takes a while to open. */
export interface Unpacking {
  id: number;
  name: string;
  /** The bytes that it has given so far. */
  size: number;
  canCancel: boolean;
}

/** The preference that lets tabs come back after a restart. It is on unless it is false. */
export const REOPEN_TABS_KEY = 'tabs.reopen';

export interface TabState {
  /** Absent while the file alone would bring the tab back. */
  recipe?: Recipe;
  /** Of the file that the recipe was made for. */
  fingerprint?: string;
  readingChosen?: boolean;
  active?: boolean;
  /** It has fixes that were not exported, so closing the window asks first. */
  unexported: boolean;
}

/** An open tab, kept by the main process so that it outlives a crash of the page, and the run. */
export interface KeptTab extends TabState {
  document: DocumentInfo;
  /** The file may have changed since the recipe was made. */
  fromLastRun?: boolean;
}

export type Preferences = Record<string, string | number | boolean>;

export interface MenuCommand {
  id: string;
  label: string;
  menu: 'File' | 'Edit' | 'View' | 'Go' | 'Tools' | 'Help';
  /** Commands stand in the order of their groups, with a separator between groups. */
  group: number;
  /** An Electron accelerator. The menu only shows it: the page handles the keys. */
  shortcut?: string;
  enabled: boolean;
  /** Present on a switch. */
  checked?: boolean;
}

/** What the main process does itself. */
export interface Shell {
  /** Once, when the page is ready: the tabs kept from before a crash or a restart, and the files of the command line. */
  start(): { kept: KeptTab[]; opened: Opened; preferences: Preferences; notices: string[] };
  openDialog(): Opened;
  openRecent(request: { index: number }): Opened;
  /** Opens bytes that have no file: pasted text or a sample. */
  openBytes(request: { name: string; bytes: Uint8Array }): DocumentInfo;
  /** Opens a place, or a file inside it if it is a folder. */
  openPlace(request: { place: string; inside?: string }): DocumentInfo;
  /** Opens a changed file afresh, under a new handle. */
  reload(request: { doc: string }): DocumentInfo;
  close(request: { doc: string }): void;
  cancelUnpacking(request: { id: number }): void;
  recentFiles(): { name: string; path: string }[];
  /** The dialogs give nothing when cancelled. */
  choosePlaces(request: { title: string; what: 'file' | 'files' | 'folder' }): PlaceInfo[];
  chooseSavePlace(request: { title: string; name: string; beside?: string }): PlaceInfo | undefined;
  /** A new path in a private temporary folder that is removed on quitting. */
  scratchPlace(request: { name: string }): PlaceInfo;
  showInFolder(request: { place: string }): void;
  readClipboard(): string;
  writeClipboard(request: { text: string }): void;
  keepTabs(request: { tabs: (TabState & { doc: string })[] }): void;
  /** Asks first, as the window's own button does. */
  closeWindow(): void;
  setPreferences(request: { preferences: Preferences }): void;
  setMenu(request: { commands: MenuCommand[] }): void;
}

export type ShellEvent =
  | { type: 'opened'; opened: Opened }
  | { type: 'unpacking'; unpackings: Unpacking[] }
  | { type: 'command'; id: string }
  | { type: 'export-before-closing' }
  | { type: 'source-changed'; doc: string; change: 'grew' | 'shrank' | 'modified' | 'replaced' | 'deleted' };

/** `window.mojiscope`: all that the page can reach. */
export interface Bridge {
  platform: string;
  engine<Name extends CallName>(
    id: number,
    name: Name,
    params: ParamsOf<Name>,
    onProgress: (progress: ProgressOf<Name>) => void,
  ): Promise<Reply<ResultOf<Name>>>;
  /** The call with this id fails with the code `cancelled`. */
  cancel(id: number): void;
  shell<Name extends keyof Shell>(
    name: Name,
    ...request: Parameters<Shell[Name]>
  ): Promise<Reply<ReturnType<Shell[Name]>>>;
  openDropped(files: File[]): Promise<Reply<Opened>>;
  /** Returns a function that stops listening. */
  onEvent(listener: (event: ShellEvent) => void): () => void;
}

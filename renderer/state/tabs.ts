import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { ByteRange } from '../../shared/1-text/byte-source';
import type { Failure } from '../../shared/1-text/errors';
import { type Recipe, writingOf } from '../../shared/5-recipe/recipe';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import type { ScanSummary } from '../../shared/7-analysis/findings/finding';
import type { DocumentInfo, ShellEvent } from '../../shared/9-protocol/bridge';

export type SourceChange = Extract<ShellEvent, { type: 'source-changed' }>['change'];

/** An open document. */
export interface Tab {
  kind: 'document';
  /** Stays the same when the file is reloaded under a new `document.doc`. */
  id: string;
  document: DocumentInfo;
  detection: Detection;
  recipe: Recipe;
  /** The user has picked an encoding, which settles a close call. */
  readingChosen?: boolean;
  /** The recipe's `write` has been set, and no longer follows the source and the type of file. */
  writingChosen?: boolean;
  /** The offers that the user has turned down. */
  declined: readonly string[];
  past: Recipe[];
  future: Recipe[];
  /** The text key of the recipe that was last exported. */
  exportedKey?: string;
  /** An empty range is a cursor before the byte at `start`. */
  selection: ByteRange;
  /** The selection was made from its end to its start. */
  backward?: boolean;
  /** The rows that are shown as a table, in place of the text. */
  tableRows?: 'all' | 'with findings';
  /** Where the panes stood when the tab was last in front. */
  top?: number;
  /** A request to scroll an offset into view; each request is a new object. */
  reveal?: { offset: number };
  /** Ranges that both panes mark, such as search hits. Sorted. */
  highlights: readonly ByteRange[];
  /** Of the current recipe; partial while the scan runs. */
  scan?: ScanSummary;
  scanState: 'running' | 'done' | 'stopped';
  /** Why the file could not be read. */
  failure?: Failure;
  sourceChange?: SourceChange;
}

/** A tab that holds a tool instead of a document. It stays mounted while other tabs are in front. */
export interface ViewTab {
  kind: 'view';
  id: string;
  title: string;
  icon?: ReactNode;
  content: ReactNode;
}

interface TabsState {
  tabs: (Tab | ViewTab)[];
  activeId?: string;
}

export const useTabs = create<TabsState>(() => ({ tabs: [] }));

function findTab({ tabs }: TabsState, id: string | undefined): Tab | undefined {
  const tab = tabs.find((other) => other.id === id);
  return tab?.kind === 'document' ? tab : undefined;
}

export function getTab(id: string): Tab | undefined {
  return findTab(useTabs.getState(), id);
}

export function documentTabs(): Tab[] {
  return useTabs.getState().tabs.filter((tab) => tab.kind === 'document');
}

/** The document in front, if a document is in front. */
export function activeTab(): Tab | undefined {
  return findTab(useTabs.getState(), useTabs.getState().activeId);
}

/** The current state of a tab, for dialogs and views that outlive a render. */
export function useTab(id: string | undefined): Tab | undefined {
  return useTabs((state) => findTab(state, id));
}

export function updateTab(id: string, change: Partial<Tab> | ((tab: Tab) => Partial<Tab>)): void {
  useTabs.setState(({ tabs }) => ({
    tabs: tabs.map((tab) =>
      tab.id === id && tab.kind === 'document'
        ? { ...tab, ...(typeof change === 'function' ? change(tab) : change) }
        : tab,
    ),
  }));
}

export function activateTab(id: string): void {
  useTabs.setState({ activeId: id });
}

/** Brings the tab to the front, in the place of any tab with its id. */
export function putTab(tab: Tab | ViewTab): void {
  useTabs.setState(({ tabs }) => ({
    tabs: tabs.some(({ id }) => id === tab.id) ? tabs.map((old) => (old.id === tab.id ? tab : old)) : [...tabs, tab],
    activeId: tab.id,
  }));
}

export function removeTab(id: string): void {
  useTabs.setState(({ tabs, activeId }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    const rest = tabs.filter((tab) => tab.id !== id);
    return { tabs: rest, activeId: activeId === id ? (rest[index] ?? rest.at(-1))?.id : activeId };
  });
}

export function openView(view: Omit<ViewTab, 'kind'>): void {
  putTab({ kind: 'view', ...view });
}

const ANY_WRITING = writingOf('utf-8');

/** The parameters of a call that reads a document. They leave out how it is written, so export settings repeat no call. */
export function onTab({ document, recipe }: Tab): { doc: string; recipe: Recipe } {
  return { doc: document.doc, recipe: { ...recipe, write: ANY_WRITING } };
}

/** The scan or the thorough detection is still reading. */
export function isScanning({ scanState, detection }: Tab): boolean {
  return scanState === 'running' || (scanState === 'done' && detection.provisional);
}

const PLACE_KEYS: readonly string[] = ['selection', 'backward', 'reveal', 'highlights'];

/** For `memo`, around a part that does not follow the cursor. */
export function isSameButForPlace({ tab: old }: { tab: Tab }, { tab }: { tab: Tab }): boolean {
  return (Object.keys(tab) as (keyof Tab)[]).every((key) => PLACE_KEYS.includes(key) || tab[key] === old[key]);
}

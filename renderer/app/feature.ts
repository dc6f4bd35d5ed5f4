import type { ComponentType } from 'react';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import type { Command } from '../commands/command';
import type { Tab } from '../state/tabs';

/** A part of a document's workspace. It is mounted afresh for each tab. */
export interface Part {
  id: string;
  order: number;
  Component: ComponentType<{ tab: Tab }>;
}

/** What a folder adds to the window: the default export of its `feature.ts` or `feature.tsx`. */
export interface Feature {
  commands?: Command[];
  /** Tabs of the side panel. Only the one in front is mounted; `when` hides one that a file has no use for. */
  panels?: (Part & { title: string; when?(tab: Tab): boolean })[];
  /** Strips above the panes. They are always mounted, and render nothing when they have nothing to say. */
  bars?: Part[];
  /** Takes folders, and more files than tabs are good for, that were dropped or named on the command line. */
  openPlaces?(places: PlaceInfo[]): void;
}

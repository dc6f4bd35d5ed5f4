import { Folder } from 'lucide-react';
import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import type { PlaceInfo } from '../../shared/9-protocol/bridge';
import type { Feature } from '../app/feature';
import { shell } from '../client/bridge';
import { activateTab, openView, useTabs } from '../state/tabs';
import { BatchView } from './batch-view';

function openPlaces(places: PlaceInfo[]): void {
  if (places.length === 0) return;
  const [first] = places;
  const id = `batch:${places.length === 1 ? first.path : first.place}`;
  // A folder that is open already may be in the middle of a conversion.
  if (useTabs.getState().tabs.some((tab) => tab.id === id)) {
    activateTab(id);
    return;
  }
  const title =
    places.length === 1
      ? printable(first.name)
      : counted(places.length, places.some(({ isFolder }) => isFolder) ? 'item' : 'file');
  openView({ id, title, icon: <Folder />, content: <BatchView places={places} /> });
}

export default {
  openPlaces,
  commands: [
    {
      id: 'batch.open',
      label: 'Open Folder…',
      menu: 'File',
      group: 1,
      shortcut: 'CmdOrCtrl+Shift+O',
      run: async () => openPlaces(await shell('choosePlaces', { title: 'Open folder', what: 'folder' })),
    },
  ],
} satisfies Feature;

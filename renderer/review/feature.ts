import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { showPlaceAtCursor } from './hover';
import { PlaceCard } from './place-card';

export default {
  bars: [{ id: 'place', order: 90, Component: PlaceCard }],
  commands: [
    tabCommand({
      id: 'review.place',
      label: 'Explain or Fix This Place…',
      menu: 'Tools',
      group: 0,
      shortcut: 'CmdOrCtrl+E',
      inContextMenu: true,
      run: showPlaceAtCursor,
    }),
  ],
} satisfies Feature;

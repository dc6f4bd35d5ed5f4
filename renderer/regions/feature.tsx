import { isMixed } from '../../shared/5-recipe/reading';
import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { hasSelection } from '../state/selection';
import { showPanel } from '../state/side-panel';
import type { Tab } from '../state/tabs';
import { openReadSelectionDialog } from './read-selection-dialog';
import { RegionsPanel } from './regions-panel';

function hasRegions({ recipe, detection }: Tab): boolean {
  return isMixed(recipe.read) || isMixed(detection.reading);
}

export default {
  panels: [{ id: 'regions', title: 'Regions', order: 40, when: hasRegions, Component: RegionsPanel }],
  commands: [
    tabCommand({
      id: 'regions.show',
      label: 'Regions of a Mixed File',
      menu: 'Tools',
      group: 1,
      enabled: hasRegions,
      run: () => showPanel('regions'),
    }),
    tabCommand({
      id: 'regions.assign',
      label: 'Read Selection As…',
      menu: 'Tools',
      group: 1,
      inContextMenu: true,
      enabled: hasSelection,
      run: openReadSelectionDialog,
    }),
  ],
} satisfies Feature;

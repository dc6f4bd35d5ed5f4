import type { Feature } from '../app/feature';
import { tabCommand } from '../commands/command';
import { hasSelection } from '../state/selection';
import { openChainDialog } from './chain-dialog';
import { EscapesBar } from './escapes-bar';
import { openPreviewDialog, withLikeliestRepair } from './preview-dialog';
import { loadRecipe, saveRecipe } from './recipe-files';
import { RepairPanel, showRepairPanel } from './repair-panel';
import { openReplacementDialog } from './replacement-dialog';
import { startReview } from './review';

export default {
  panels: [{ id: 'repair', title: 'Repair', order: 20, Component: RepairPanel }],
  bars: [{ id: 'escapes', order: 50, Component: EscapesBar }],
  commands: [
    tabCommand({
      id: 'repair.show',
      label: 'Repair',
      menu: 'Tools',
      group: 0,
      shortcut: 'CmdOrCtrl+R',
      run: showRepairPanel,
    }),
    tabCommand({
      id: 'repair.preview',
      label: 'Preview Repair…',
      menu: 'Tools',
      group: 0,
      shortcut: 'CmdOrCtrl+Shift+R',
      run: (tab) => withLikeliestRepair(tab, openPreviewDialog),
    }),
    tabCommand({
      id: 'repair.review',
      label: 'Review Repair by Kind',
      menu: 'Tools',
      group: 0,
      run: (tab) => withLikeliestRepair(tab, startReview),
    }),
    tabCommand({
      id: 'repair.reinterpret',
      label: 'Reinterpret Selection…',
      menu: 'Tools',
      group: 0,
      inContextMenu: true,
      enabled: hasSelection,
      run: (tab) => openChainDialog(tab, tab.selection),
    }),
    tabCommand({
      id: 'repair.chain',
      label: 'Build a Repair by Hand…',
      menu: 'Tools',
      group: 0,
      run: (tab) => openChainDialog(tab),
    }),
    tabCommand({
      id: 'repair.type',
      label: 'Type a Replacement…',
      menu: 'Edit',
      group: 2,
      shortcut: 'F2',
      inContextMenu: true,
      run: openReplacementDialog,
    }),
    tabCommand({ id: 'recipe.load', label: 'Load Recipe…', menu: 'File', group: 3, run: loadRecipe }),
    tabCommand({ id: 'recipe.save', label: 'Save Recipe…', menu: 'File', group: 3, run: saveRecipe }),
  ],
} satisfies Feature;

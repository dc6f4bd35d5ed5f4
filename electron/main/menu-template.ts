import type { MenuItemConstructorOptions as Item } from 'electron';
import { printable } from '../../shared/1-text/printable';
import type { MenuCommand } from '../../shared/9-protocol/bridge';

export interface MenuActions {
  run(id: string): void;
  openRecent(index: number): void;
  clearRecent(): void;
  showLicenses(): void;
}

export interface MenuContent {
  commands: readonly MenuCommand[];
  recentPaths: readonly string[];
  isMac: boolean;
  isDevelopment: boolean;
}

/** On macOS these keys reach a text field only through the menu, also while the page's own commands are disabled. */
const MAC_FIELD_KEYS: Item[] = (['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({
  role,
  visible: false,
}));

/** A lone & would underline the next letter and vanish. */
const plainLabel = (text: string): string => printable(text).replaceAll('&', '&&');

function separated(groups: Item[][]): Item[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, at): Item[] => (at === 0 ? group : [{ type: 'separator' }, ...group]));
}

function commandGroups(commands: readonly MenuCommand[], actions: MenuActions): Item[][] {
  const toItem = ({ id, label, shortcut, enabled, checked }: MenuCommand): Item => ({
    id,
    label: plainLabel(label),
    accelerator: shortcut,
    registerAccelerator: false,
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    click(item) {
      // The page says when a switch has turned; it may not, as behind a dialog.
      if (checked !== undefined) item.checked = !item.checked;
      actions.run(id);
    },
  });
  const numbers = [...new Set(commands.map(({ group }) => group))].sort((a, b) => a - b);
  return numbers.map((number) => commands.filter(({ group }) => group === number).map(toItem));
}

function recentItem(paths: readonly string[], actions: MenuActions): Item {
  const files = paths.map((path, index) => ({
    id: `recent.${index}`,
    label: plainLabel(path),
    click: () => actions.openRecent(index),
  }));
  const clear = { id: 'recent.clear', label: 'Clear List', click: () => actions.clearRecent() };
  return { id: 'recent', label: 'Open Recent', enabled: paths.length > 0, submenu: separated([files, [clear]]) };
}

/** The page's commands, with the items that the system provides around them. */
export function menuTemplate(
  { commands, recentPaths, isMac, isDevelopment }: MenuContent,
  actions: MenuActions,
): Item[] {
  const groupsOf = (menu: MenuCommand['menu']): Item[][] =>
    commandGroups(
      commands.filter((command) => command.menu === menu),
      actions,
    );
  const [opening = [], ...otherFile] = groupsOf('File');
  const [undoing = [], ...otherEdit] = groupsOf('Edit');
  const zoom: Item[] = [
    { role: 'zoomIn', label: 'Zoom In', accelerator: 'CmdOrCtrl+=' },
    // Most layouts have + where the American one has =.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+Plus', visible: false },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
    { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
    { role: 'zoomOut', label: 'Zoom Out' },
    { role: 'resetZoom', label: 'Actual Size' },
    { role: 'togglefullscreen', label: 'Full Screen' },
  ];
  const licenses: Item = { label: 'Third-Party Licences', click: () => actions.showLicenses() };
  const menus: [string, Item[][]][] = [
    ['&File', [[...opening, recentItem(recentPaths, actions)], ...otherFile, isMac ? [] : [{ role: 'quit' }]]],
    ['&Edit', [[...(isMac ? MAC_FIELD_KEYS : []), ...undoing], ...otherEdit]],
    ['&View', [...groupsOf('View'), zoom, isDevelopment ? [{ role: 'toggleDevTools' }] : []]],
    ['&Go', groupsOf('Go')],
    ['&Tools', groupsOf('Tools')],
    ['&Help', [...groupsOf('Help'), isMac ? [licenses] : [licenses, { role: 'about', label: 'About Mojiscope' }]]],
  ];
  const bar: Item[] = menus
    .map(([label, groups]) => ({ label, submenu: separated(groups) }))
    .filter(({ submenu }) => submenu.length > 0);
  return isMac ? [{ role: 'appMenu' }, ...bar, { role: 'windowMenu' }] : bar;
}

import type { MenuCommand } from '../../shared/9-protocol/bridge';
import { activeTab, type Tab } from '../state/tabs';

/** One thing that the user can do: from the menu, the palette, a shortcut or a button. */
export interface Command {
  /** `feature.action` */
  id: string;
  label: string;
  menu: MenuCommand['menu'];
  /** Commands stand in the order of their groups, with a separator between groups. */
  group: number;
  /** An Electron accelerator: `CmdOrCtrl+Shift+E`, `F8`. */
  shortcut?: string;
  /** A second one, which menus do not show. */
  otherShortcut?: string;
  /** Also offered on a right click in the panes. */
  inContextMenu?: boolean;
  /** Asked again whenever the tabs change. */
  enabled?(): boolean;
  /** Gives its menu item a check mark. Asked again whenever the tabs or the preferences change. */
  checked?(): boolean;
  /** A failure is shown to the user. */
  run(): unknown;
}

interface TabCommand extends Omit<Command, 'enabled' | 'run'> {
  enabled?(tab: Tab): boolean;
  run(tab: Tab): unknown;
}

/** A command on the document in front, disabled when there is none. */
export function tabCommand({ enabled, run, ...rest }: TabCommand): Command {
  return {
    ...rest,
    enabled() {
      const tab = activeTab();
      return tab !== undefined && (enabled?.(tab) ?? true);
    },
    run() {
      const tab = activeTab();
      return tab && run(tab);
    },
  };
}

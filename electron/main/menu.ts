import { Menu } from 'electron';
import type { MenuCommand } from '../../shared/9-protocol/bridge';
import { IS_DEVELOPMENT } from './development';
import { type MenuActions, menuTemplate } from './menu-template';

export class ApplicationMenu {
  private commands: MenuCommand[] = [];
  private shown = '';

  constructor(
    private readonly recentPaths: () => readonly string[],
    private readonly actions: MenuActions,
  ) {}

  setCommands(commands: MenuCommand[]): void {
    this.commands = commands;
    this.refresh();
  }

  /** Replacing the menu closes it if it is open, so that is done only when more than an item's state has changed. */
  refresh(): void {
    const content = {
      commands: this.commands,
      recentPaths: this.recentPaths(),
      isMac: process.platform === 'darwin',
      isDevelopment: IS_DEVELOPMENT,
    };
    const layout = JSON.stringify(content, (key, value) =>
      key === 'enabled' || key === 'checked' ? undefined : value,
    );
    if (layout !== this.shown) Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(content, this.actions)));
    this.shown = layout;
    for (const { id, enabled, checked } of this.commands) {
      const item = Menu.getApplicationMenu()?.getMenuItemById(id);
      if (item) item.enabled = enabled;
      if (item && checked !== undefined) item.checked = checked;
    }
  }
}

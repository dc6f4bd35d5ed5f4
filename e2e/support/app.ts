import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { _electron, type ElectronApplication, expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { interceptDialogs, queueAnswer, type ShownDialog, shownDialogs } from './native-dialogs';

export const ROOT = path.resolve(__dirname, '..', '..');
/** Chromium refuses to start its sandbox as root. */
export const IS_ROOT = process.getuid?.() === 0;

/** A running Mojiscope, driven as its user would. */
export class App {
  /** Uncaught exceptions and console errors of the page. A test fails if any are left at its end. */
  readonly errors: string[] = [];
  private closed = false;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    electron.on('close', () => {
      this.closed = true;
    });
  }

  static async launch(files: string[], userData: string): Promise<App> {
    const electron = await _electron.launch({
      args: [ROOT, '--disable-gpu', '--', ...files],
      env: { ...process.env, MOJISCOPE_HOME: userData },
      chromiumSandbox: !IS_ROOT,
    });
    const errors: string[] = [];
    electron.context().on('weberror', (error) => errors.push(error.error().stack ?? error.error().message));
    electron.context().on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await interceptDialogs(electron);
    const app = Object.assign(new App(electron, await electron.firstWindow()), { errors });
    app.page.setDefaultTimeout(20_000);
    await app.page.waitForURL(/index\.html/);
    return app;
  }

  /** The next native Open dialog chooses these files, or this folder. */
  answerOpen(...paths: string[]): Promise<void> {
    return queueAnswer(this.electron, 'open', paths);
  }

  answerSave(file: string): Promise<void> {
    return queueAnswer(this.electron, 'save', file);
  }

  /** The next native message box gets a click on the button with this label. */
  answerMessage(button: string): Promise<void> {
    return queueAnswer(this.electron, 'message', button);
  }

  dialogs(): Promise<ShownDialog[]> {
    return shownDialogs(this.electron);
  }

  /** Clicks the native menu's item with this command id or label, once it is enabled. */
  async menu(idOrLabel: string): Promise<void> {
    const click = () =>
      this.electron.evaluate(({ Menu, BrowserWindow }, wanted) => {
        const flatten = (menu) => menu.items.flatMap((item) => [item, ...(item.submenu ? flatten(item.submenu) : [])]);
        const item = flatten(Menu.getApplicationMenu()).find(({ id, label }) => id === wanted || label === wanted);
        if (!item?.enabled) return item ? 'disabled' : 'missing';
        const [window] = BrowserWindow.getAllWindows();
        item.click({}, window, window.webContents);
        return 'clicked';
      }, idOrLabel);
    await expect.poll(click, { message: `the menu item ${idOrLabel}` }).toBe('clicked');
  }

  /** Drops files or folders from the disk on the middle of the window. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const [x, y] = await this.page.evaluate(() => [innerWidth / 2, innerHeight / 2]);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
    }
    await session.detach();
  }

  clipboard(): Promise<string> {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  setClipboard(text: string): Promise<void> {
    return this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
  }

  /** A `zoom` of 2 is 200%. */
  async resize(width: number, height: number, zoom = 1): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height, zoom]) => {
        const [window] = BrowserWindow.getAllWindows();
        window.setSize(width, height);
        window.webContents.setZoomFactor(zoom);
      },
      [width, height, zoom],
    );
    await this.page.waitForFunction((wanted) => Math.abs(innerWidth - wanted) < 40, width / zoom);
  }

  /** Writes NAME-light.png and NAME-dark.png to the folder that SCREENSHOTS names. Without it, does nothing. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      // On a busy machine the pause alone can end before the new colours are painted.
      await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      await this.page.waitForTimeout(300);
      // Playwright's own screenshot shows only a corner of a zoomed page.
      const png = await this.electron.evaluate(async ({ BrowserWindow }) =>
        (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
      );
      writeFileSync(path.join(folder, `${name}-${colorScheme}.png`), png, 'base64');
    }
  }

  /** Fails on anything that axe rates serious or critical in what is on the screen now. */
  async checkAccessibility(): Promise<void> {
    await this.page.evaluate(`window.axe || (() => { ${axe.source} })(); 0`);
    const serious = await this.page.evaluate(async () => {
      // Colours in mid-fade would be judged for contrast.
      for (const animation of document.getAnimations()) {
        if (animation.effect.getComputedTiming().endTime < Number.POSITIVE_INFINITY) animation.finish();
      }
      // Rows are all alike, and hundreds of cells take axe seconds.
      const exclude = [
        '.hex-row:nth-child(n + 5)',
        '.view-line:nth-child(n + 5)',
        '.rows-row:nth-child(n + 9)',
        '.options > [role=group]:nth-child(n + 3)',
      ];
      const { violations } = await window.axe.run({ exclude }, { resultTypes: ['violations'], preload: false });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    });
    expect(serious).toEqual([]);
  }

  /** A screen worth looking at is checked for accessibility too. */
  async examine(name: string): Promise<void> {
    await this.screenshot(name);
    await this.checkAccessibility();
  }

  /** Calls a method of the native window, such as `close` or `getSize`. */
  window(method: string): Promise<unknown> {
    return this.electron.evaluate(({ BrowserWindow }, method) => BrowserWindow.getAllWindows()[0][method](), method);
  }

  /** For a test that provokes errors. */
  forgetErrors(expected: RegExp): void {
    this.errors.splice(0, this.errors.length, ...this.errors.filter((error) => !expected.test(error)));
  }

  /** Ends the app with no chance to save anything. */
  async kill(): Promise<void> {
    const closed = this.electron.waitForEvent('close');
    await this.electron.evaluate(() => void setTimeout(() => process.kill(process.pid, 'SIGKILL'), 50));
    await closed;
  }

  /** Quits, agreeing to whatever the app asks first. */
  async close(): Promise<void> {
    if (this.closed) return;
    await this.electron.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 0 });
    });
    await this.electron.close();
  }
}

import { type Browser, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../build/runtime/linux.mjs';
import { type App, IS_ROOT } from './app';

/** Nothing listens there: every request is answered by the app's own protocol handler. */
const ORIGIN = 'https://mojiscope.invalid';
const APP_ORIGIN = 'mojiscope://app';

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is not installed. `npm run test:e2e` installs it.');
  return chromium.launch({ executablePath, chromiumSandbox: !IS_ROOT, args: ['--disable-gpu', '--disable-quic'] });
}

/** Runs in the browser, in place of the preload. */
function installBridge(): void {
  const listeners = new Set();
  const progress = new Map();
  window.deliver = (id, message) => (id ? progress.get(id)?.(message) : [...listeners].map((tell) => tell(message)));
  window.mojiscope = {
    platform: 'linux',
    engine(id, name, params, onProgress) {
      progress.set(id, onProgress);
      return window.carry('engine', [id, name, params]).finally(() => progress.delete(id));
    },
    cancel: (id) => void window.carry('cancel', [id]),
    shell: (...request) => window.carry('shell', request),
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/**
 * Shows the app's page in another browser. The app's own window is emptied and keeps only its bridge, to which every
 * call is carried, so the preload, the main process and the engine are the real ones.
 */
export async function carryPage(app: App, browser: Browser): Promise<Page> {
  await app.page.getByRole('heading', { name: 'Mojiscope' }).waitFor();
  await app.page.goto(`${APP_ORIGIN}/no-page.html`);
  app.forgetErrors(/404/);

  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => app.errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && app.errors.push(message.text()));
  await page.route(`${ORIGIN}/**`, async (route) => {
    const { body, ...rest } = await app.electron.evaluate(
      async ({ net }, url) => {
        const response = await net.fetch(url);
        const body = Buffer.from(await response.arrayBuffer()).toString('base64');
        return { status: response.status, headers: Object.fromEntries(response.headers), body };
      },
      route.request().url().replace(ORIGIN, APP_ORIGIN),
    );
    await route.fulfill({ ...rest, body: Buffer.from(body, 'base64') });
  });

  // A message may be on its way as the page closes.
  await app.page.exposeFunction('deliver', (...message) =>
    page.evaluate((message) => void window.deliver(...message), message).catch(() => undefined),
  );
  await app.page.evaluate(() => void window.mojiscope.onEvent((event) => window.deliver(0, event)));
  await page.exposeFunction('carry', (method, args) =>
    app.page.evaluate(
      ([method, args]) =>
        method === 'engine'
          ? window.mojiscope.engine(...args, (progress) => window.deliver(args[0], progress))
          : window.mojiscope[method](...args),
      [method, args],
    ),
  );
  await page.addInitScript(installBridge);
  await page.goto(`${ORIGIN}/index.html`);
  return page;
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { MAX_PATTERN_LENGTH } from '../shared/4-steps/frame/limits';
import { plainRecipe, readingOf, withSteps } from '../shared/5-recipe/recipe';
import { MAX_PASTE_LENGTH } from '../shared/9-protocol/bridge';
import { expect, test } from './support';
import { ROOT } from './support/app';

test('the page reaches nothing but the bridge, and the bridge refuses what is not valid', async ({ launch, temp }) => {
  const secret = temp.write('secret.txt', 'never chosen');
  const app = await launch(temp.write('a.txt', 'abc'));
  const { page, electron } = app;
  await expect(page).toHaveTitle(/a\.txt/);

  await test.step('it is sandboxed and isolated', async () => {
    const preferences = await electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(await page.evaluate(() => [typeof require, typeof process, typeof Buffer].join())).toBe(
      'undefined,undefined,undefined',
    );
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  });

  await test.step('it runs no script but its own', async () => {
    const blocked = await page.evaluate(() => {
      const violation = new Promise((resolve) =>
        addEventListener('securitypolicyviolation', (event) => resolve(event.blockedURI)),
      );
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return violation;
    });
    expect([blocked, await page.evaluate(() => window.ran)]).toEqual(['inline', undefined]);
  });

  await test.step('it cannot fetch, open a window or navigate', async () => {
    const requests = [];
    const server = createServer((request, response) => response.end(String(requests.push(request.url))));
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;
    for (const target of [url, pathToFileURL(secret).href]) {
      await expect(page.evaluate((target) => fetch(target, { mode: 'no-cors' }), target)).rejects.toThrow(
        'Failed to fetch',
      );
    }
    expect(await page.evaluate((url) => window.open(url), url)).toBeNull();
    // The session refuses too, should the page's policy ever be loosened.
    await expect(electron.evaluate(({ net }, url) => net.fetch(url), url)).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');
    const status = (path) =>
      electron.evaluate(async ({ net }, url) => (await net.fetch(url)).status, `mojiscope://app/${path}`);
    expect([await status('index.html'), await status('../main/index.js'), await status('..%2fmain/index.js')]).toEqual([
      200, 404, 404,
    ]);

    const prevented = await electron.evaluate(({ webContents }, url) => {
      const [contents] = webContents.getAllWebContents();
      void contents.executeJavaScript(`location.href = '${url}'`);
      return new Promise((resolve) => contents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
    }, url);
    server.close();
    expect([prevented, requests]).toEqual([true, []]);
  });

  await test.step('paths and input past a limit are refused', async () => {
    const refusal = async (call, argument) => (await page.evaluate(call, argument)).failure?.message;
    expect(await refusal((path) => mojiscope.shell('openPlace', { place: path }), secret)).toContain('refused');
    expect(await refusal((path) => mojiscope.openDropped([{ path }]), secret)).toContain('Only files and folders');
    expect(await refusal(() => mojiscope.shell('toString'))).toContain('no call by that name');

    const pattern = { source: 'a'.repeat(MAX_PATTERN_LENGTH + 1), mode: 'regex', ignoreCase: false };
    const recipe = withSteps(plainRecipe(readingOf('utf-8')), {
      kind: 'replace',
      enabled: true,
      pattern,
      replacement: '',
    });
    const scan = (recipe) => mojiscope.engine(-1, 'scan', { doc: 'doc:1', recipe }, () => {});
    expect(await refusal(scan, recipe)).toContain(String(MAX_PATTERN_LENGTH));

    await electron.evaluate(({ clipboard }, length) => clipboard.writeText('x'.repeat(length)), MAX_PASTE_LENGTH + 1);
    expect(await refusal(() => mojiscope.shell('readClipboard'))).toContain('more than 16,777,216 characters');
  });

  await test.step('another page with the same bridge gets no answer', async () => {
    const reply = await electron.evaluate(async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('about:blank');
      return other.webContents.executeJavaScript("mojiscope.shell('recentFiles')").finally(() => other.destroy());
    }, `${ROOT}/out/preload/index.js`);
    expect(reply.failure.message).toContain('sender is unknown');
  });

  app.forgetErrors(/Content Security Policy|Fetch API cannot load|Not allowed to load local resource/);
});

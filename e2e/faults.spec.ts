import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { exportCopy, openExport, shownText } from './exporting';
import { expect, test } from './support';
import { expectWord, GARBLED, REPAIRED, repairGarbled } from './support/garbled';

test('a source that changes while open is reported, refused for export, and reloaded with its fixes', async ({
  launch,
  temp,
}) => {
  const source = temp.write('menu.txt', GARBLED);
  const target = temp.write('copy.txt', 'old');
  const app = await launch(source);
  const { page } = app;
  await repairGarbled(page);
  const reloadAfter = async (message) => {
    await expect(page.getByText(message)).toBeVisible();
    await page.getByRole('button', { name: 'Reload', exact: true }).click();
  };

  appendFileSync(source, 'GÃ¢teau Ã  la crÃ¨me\n');
  await expect(page.getByText('The file has grown')).toBeVisible();
  await app.screenshot('source-changed');
  const dialog = await openExport(app);
  await expect(dialog).toContainText('menu.txt grew after it was opened');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await reloadAfter('The file has grown');
  await expectWord(page, 'Gâteau');

  truncateSync(source, Buffer.byteLength(GARBLED));
  await reloadAfter('The file has shrunk');
  await expect(shownText(page)).not.toContainText('Gâteau');

  renameSync(temp.write('other.txt', `DÃ©jÃ  vu. ${GARBLED}`), source);
  await reloadAfter('The file was replaced');
  await expectWord(page, 'Déjà');

  rmSync(source);
  await reloadAfter('The file was deleted');
  await expect(page.getByText('menu.txt: there is no such file')).toBeVisible();
  await expectWord(page, 'Déjà');

  // The new file may be given the number that the deleted one had.
  writeFileSync(source, GARBLED);
  await reloadAfter(/The file (was replaced|has shrunk)/);
  await expect(shownText(page)).not.toContainText('Déjà');
  expect(readFileSync(target, 'utf8')).toBe('old');
  expect(String(await exportCopy(app, target))).toBe(REPAIRED);
});

// Windows and macOS do not allow most of these names.
if (process.platform === 'linux') {
  test('odd names and markup stay text, and what is not a file is named', async ({ launch, temp }) => {
    const markup = '<img src=x onerror=alert(1)>';
    const odd = temp.write(`-${markup} 😀 \x1b[31m\u202e.txt`, `${markup}[a](command:b)\x1b[2J ${GARBLED}`);
    writeFileSync(Buffer.from(temp.path('caf\xe9.txt'), 'latin1'), 'latin');
    execFileSync('mkfifo', [temp.path('fifo')]);
    symlinkSync('loop', temp.path('loop'));
    const app = await launch(
      temp.path('fifo'),
      '/dev/zero',
      temp.path('loop'),
      temp.path(markup),
      temp.path('caf\ufffd.txt'),
      odd,
    );
    const { page } = app;

    const messages = page.getByRole('region', { name: 'Messages' });
    // The newest three are shown.
    for (const cause of [`${markup}: there is no such file`, 'links form a loop', 'it is a device', 'it is a pipe']) {
      await expect(messages).toContainText(cause);
      await messages.getByRole('button', { name: 'Dismiss' }).last().click();
    }
    const tabs = page.getByRole('navigation', { name: 'Open tabs' });
    await expect(tabs).toContainText('caf\\xE9.txt');
    await expect(tabs).toContainText(`-${markup} 😀 \\x1B[31m\\u202E.txt`);
    await expectWord(page, 'onerror=alert(1)>[a](command:b)');
    await app.screenshot('odd-names');

    const expectNoMarkup = () => expect(page.locator('img[src=x], a[href], a[data-href]')).toHaveCount(0);
    await app.menu('repair.preview');
    await expect(page.getByRole('dialog')).toContainText('onerror');
    await expectNoMarkup();
    await page.keyboard.press('Escape');
    await repairGarbled(page);
    await expect(await openExport(app)).toContainText(markup);
    await expectNoMarkup();
    expect(String(await exportCopy(app, `${odd}.copy`))).toBe(`${markup}[a](command:b)\x1b[2J ${REPAIRED}`);
  });
}

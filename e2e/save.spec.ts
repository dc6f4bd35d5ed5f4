import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { exportCopy, openExport, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { expectWord, GARBLED, REPAIRED, repairGarbled } from './support/garbled';
import { expectClosed, pressOn } from './support/keys';

const CUT_SHORT = Buffer.from('\ufeffUne ligne abîmée, déjà vue: 3 €').subarray(0, -1);

test('saving: purposes, the BOM, invalid bytes, and replacing the original', async ({ launch, temp }) => {
  const source = temp.write('menu.csv', GARBLED);
  const marked = temp.write('marked.txt', CUT_SHORT);
  const app = await launch();
  const { page } = app;
  // Without cp, Linux cannot carry a file's attributes over.
  await app.electron.evaluate(() => void Object.assign(process.env, { PATH: '/nowhere' }));
  await app.answerOpen(temp.write('other.csv', 'é\n'), marked, source);
  await app.menu('file.open');
  await expect(page).toHaveTitle(/menu/);
  await repairGarbled(page);

  await test.step('choosing the source in the Save dialog offers to replace it', async () => {
    const dialog = await openExport(app);
    await dialog.getByText('Windows programs and PowerShell').click();
    await expect(dialog).toContainText('Changed 1 line ending to CRLF');
    await app.examine('save-purpose');
    await app.answerSave(source);
    await dialog.getByRole('button', { name: 'Export…' }).click();
    await expect(page.getByRole('alertdialog')).toContainText('You chose the file that you have open');
    await app.screenshot('save-confirm');
    await pressOn(page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }), 'Tab', 'Enter');
    await expect(page.getByRole('dialog', { name: 'Original replaced' })).toContainText('menu.csv.bak');
    await expect(page.getByText('attributes, if it had any, could not')).toHaveCount(
      Number(process.platform === 'linux'),
    );
    await app.examine('save-replaced');
    await pressOn(page.getByRole('button', { name: 'Done' }), 'Enter');
    expect(readFileSync(source, 'utf8')).toBe(`\ufeff${REPAIRED.replace('\n', '\r\n')}`);
    expect(readFileSync(`${source}.bak`, 'utf8')).toBe(GARBLED);
    await expect(page.locator('.hex-row').first()).toContainText(/EF\s*BB\s*BF/);
    await expect(page.getByText('since you opened it')).toBeHidden();
    await page.keyboard.press('ControlOrMeta+W');
  });

  await test.step('another type of file keeps its BOM, and its invalid bytes on request', async () => {
    await expectWord(page, 'abîmée');
    await page.keyboard.press('ControlOrMeta+Shift+S');
    const dialog = page.getByRole('dialog', { name: 'Replace marked.txt', exact: true });
    await expect(dialog.getByRole('radio', { name: 'As it was' })).toBeChecked();
    await dialog.getByText('Keep as they are').click();
    await app.screenshot('save-keep');
    await page.keyboard.press('Escape');
    await expectClosed(dialog);
    expect(await exportCopy(app, temp.path('kept.txt'))).toEqual(readFileSync(marked));
    await page.keyboard.press('ControlOrMeta+W');
  });

  await test.step('the next CSV is written for the same purpose', async () => {
    await expect(shownText(page)).toHaveText('é');
    expect(String(await exportCopy(app, temp.path('next.csv')))).toBe('\ufeffé\r\n');
  });
  expect(readdirSync(temp.path()).filter((name) => name.startsWith('.'))).toEqual([]);
});

test('fixes outlive a sudden exit, are checked against their file, and can be exported on closing', async ({
  launch,
  temp,
  userData,
}) => {
  const [steady, moving] = ['steady.txt', 'moving.txt'].map((name) => temp.write(name, GARBLED));
  const stored = () => JSON.parse(readFileSync(userData.path('tabs.json'), 'utf8')).tabs;
  const first = await launch(steady, moving);
  await expect(first.page).toHaveTitle(/moving/);
  await repairGarbled(first.page);
  await first.menu('tab.previous');
  await expect(first.page).toHaveTitle(/steady/);
  await repairGarbled(first.page);
  await inspector(first).focusText();
  await first.page.keyboard.press('ControlOrMeta+End');
  await first.page.keyboard.type('!');
  await first.setClipboard('Pasted words');
  await first.page.keyboard.press('ControlOrMeta+Shift+V');
  await expectWord(first.page, 'Pasted');
  await inspector(first).focusText();
  await first.page.keyboard.type('>');
  await expect(() => expect(stored().filter((tab) => tab.fingerprint && tab.unexported)).toHaveLength(3)).toPass();
  await first.kill();

  writeFileSync(temp.path('new.txt'), `DÃ©jÃ\u00a0 vu. ${GARBLED}`);
  renameSync(temp.path('new.txt'), moving);
  const app = await launch();
  const { page } = app;
  await expect(page).toHaveTitle(/Pasted words/);
  await expect.poll(inspector(app).text).toBe('>Pasted words');
  await page.keyboard.press('ControlOrMeta+W');
  await page.getByRole('button', { name: 'Discard fixes' }).click();
  await page.getByRole('button', { name: /^steady\.txt/ }).click();
  await expectWord(page, 'brûlée');

  const finishExport = async (name) => {
    await app.answerSave(temp.path(name));
    await page
      .getByRole('dialog', { name: /^Export a copy/ })
      .getByRole('button', { name: 'Export…' })
      .click();
    // After the last export the window closes, which may be before the click has been answered.
    await page.getByRole('button', { name: 'Done' }).evaluate((done) => void setTimeout(() => done.click(), 50));
    return readFileSync(temp.path(name), 'utf8');
  };
  await page.keyboard.press('ControlOrMeta+W');
  await app.checkAccessibility();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Export…' }).click();
  expect(await finishExport('one.txt')).toBe(`${REPAIRED}!`);
  await expectWord(page, 'Déjà');
  await expect(page.getByText('moving.txt has changed since you last had it open')).toBeVisible();

  await app.window('close');
  await expect.poll(async () => (await app.dialogs()).at(-1).detail).toContain('come back at the next start');
  await app.menu('tabs.reopen');
  await expect.poll(stored).toEqual([]);
  await app.answerMessage('Export…');
  await app.window('close');
  const closed = app.electron.waitForEvent('close');
  expect(await finishExport('two.txt')).toBe(`Déjà vu. ${REPAIRED}`);
  await closed;
  expect(stored()).toEqual([]);
});

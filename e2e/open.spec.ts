import { appendFileSync, readFileSync } from 'node:fs';
import { inspector } from './inspector';
import { expect, test } from './support';
import { pressOn } from './support/keys';

test('a newcomer opens a sample, fixes it, undoes that, and is asked before losing it', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const ui = inspector(app);
  await page.getByRole('button', { name: /Garbled accents/ }).waitFor();
  await app.examine('welcome');

  await page.getByRole('button', { name: /Garbled accents/ }).click();
  await expect(ui.verdict).toContainText('Written as UTF-8, read as Windows-1252');
  await expect(ui.verdict).toContainText(/RenÃ©e.*Renée/);
  await app.examine('garbled');

  await ui.verdict.getByRole('button', { name: 'Fix' }).click();
  await expect(ui.verdict).toContainText('No problems left');
  await expect.poll(ui.text).toContain('1001;Renée Lefèvre;Orléans;Café crème;3,40 €');
  expect(await ui.text()).toContain('1008;Amélie Côté;Montréal;Thé glacé;3,10 €');
  await app.screenshot('fixed');
  await ui.goToOffset(0x28);
  await expect(ui.status).toContainText('C3 83 C2 A9 U+00E9');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(ui.text).toContain('RenÃ©e');
  await expect(ui.verdict).toContainText('Garbled text');
  await page.keyboard.press('ControlOrMeta+.');
  await expect.poll(ui.text).toContain('Renée');

  await page.keyboard.press('ControlOrMeta+W');
  await expect(page.getByRole('alertdialog')).toContainText('orders.csv');
  await app.screenshot('close-tab');
  await pressOn(page.getByRole('button', { name: 'Cancel' }), 'Enter');
  await expect(page.getByRole('alertdialog')).toBeHidden();
  await page.getByRole('button', { name: 'Close orders.csv' }).click();
  await page.getByRole('button', { name: 'Discard fixes' }).click();

  await page.getByRole('button', { name: /Japanese in Shift_JIS/ }).click();
  await expect(ui.picker).toHaveText('Shift_JIS');
  await expect.poll(ui.text).toContain('1003,抹茶,京都府');
  await page.keyboard.press('ControlOrMeta+W');
  await page.getByRole('button', { name: /Invalid bytes/ }).click();
  await expect(ui.verdict).toContainText('2 invalid byte sequences in UTF-8');
});

test('files open by argument, dialog, drop and the recent list, and each state is explained', async ({
  launch,
  temp,
}) => {
  const plain = temp.write('plain.txt', 'Bonjour\u00a0! Prix\u202f: 3\u00a0€ 👩\u200d💻\n');
  const app = await launch(plain, temp.path('missing.txt'));
  const { page } = app;
  const ui = inspector(app);
  const tabs = page.getByRole('navigation', { name: 'Open tabs' }).getByRole('listitem');
  await expect(page.getByRole('alert').filter({ hasText: 'missing.txt' })).toBeVisible();
  await expect(ui.verdict).toContainText('No problems found');
  await expect(ui.panel).toContainText('3 no-break spaces');
  await app.screenshot('ordinary');
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await app.answerOpen(temp.write('empty.txt', ''));
  await page.keyboard.press('ControlOrMeta+O');
  await expect(ui.verdict).toContainText('This file is empty');
  await app.screenshot('empty');

  await app.drop(temp.write('program.bin', readFileSync(process.execPath).subarray(0, 20_000)));
  await expect(ui.verdict).toContainText('does not look like a text file');
  await app.screenshot('binary');

  await app.drop(plain);
  await expect(page).toHaveTitle(/plain\.txt/);
  await expect(tabs).toHaveText(['plain.txt', 'empty.txt', 'program.bin']);
  await page.keyboard.press('Control+Shift+Tab');
  await expect(page).toHaveTitle(/program\.bin/);

  for (const left of [2, 1, 0]) {
    await page.keyboard.press('ControlOrMeta+W');
    await expect(tabs).toHaveCount(left);
  }
  await app.screenshot('recent');
  await page.getByRole('button', { name: /^plain\.txt/ }).click();
  await ui.panel.getByRole('button', { name: 'Turn into spaces' }).click();
  await expect(ui.panel).not.toContainText('no-break');

  appendFileSync(plain, 'Encore\u00a0!\n');
  await page.getByRole('button', { name: 'Reload' }).waitFor();
  await app.screenshot('changed');
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect.poll(ui.text).toContain('Encore !');
  await expect(ui.verdict).toContainText('No problems left');
  await expect(ui.panel).not.toContainText('no-break');
});

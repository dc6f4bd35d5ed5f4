import { mkdirSync } from 'node:fs';
import iconv from 'iconv-lite';
import { exportCopy, openExport } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

const ROWS = ['Le thé et la crème brûlée', 'Livraison prévue à Besançon', 'Commande annulée', 'Très bon accueil'];
const table = (name: string) => `${ROWS.map((row, index) => `${index};${row}\n`).join('')}4;${name}\n`;

test('doubt is marked, keeps every all-clear away, and is settled by a click', async ({ launch, temp }) => {
  mkdirSync(temp.path('in'));
  const app = await launch(temp.write('in/orders.csv', table('Èâàí')));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.verdict).toContainText('1 doubtful place');
  await expect(page.locator('.text-pane .mark-doubtful')).toHaveCount(1);
  await expect(ui.hex.locator('.mark-doubtful').first()).toBeVisible();
  await expect(page.locator('.picker-reason .tone-success')).toHaveCount(0);
  await ui.verdict.getByRole('button', { name: 'Show' }).click();
  await expect(ui.panel.getByRole('button', { name: /Иван/ })).toContainText('Windows-1251');
  await app.examine('doubt');

  const dialog = await openExport(app);
  await expect(dialog).toContainText('UTF-8 holds every character');
  await expect(dialog).not.toContainText('Nothing is lost');
  await app.answerSave(temp.path('unsettled.csv'));
  await dialog.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog).toContainText('The text was written as it is shown');
  await expect(dialog).toContainText('1 doubtful place');
  await app.screenshot('doubt-exported');
  await dialog.getByRole('button', { name: 'Done' }).click();

  await ui.verdict.getByRole('button', { name: 'Иван' }).press('Enter');
  await expect(ui.verdict).toContainText('No problems left');
  expect(String(await exportCopy(app, temp.path('settled.csv')))).toBe(table('Иван'));

  await app.drop(temp.write('quote.txt', iconv.encode('It’s 5€\n', 'windows-1252')));
  await expect(page).toHaveTitle(/quote/);
  await ui.readAs('latin1');
  await expect(ui.verdict).toContainText('This file looks like Windows-1252');

  const [french, russian] = [iconv.encode(table('Noël'), 'windows-1252'), iconv.encode('5;Иван\n', 'windows-1251')];
  await app.drop(temp.write('two.csv', Buffer.concat([french, russian])));
  await expect(page).toHaveTitle(/two/);
  await expect(ui.verdict).toContainText(/mix|doubtful/);

  const greek = iconv.encode('5;Νίκος\n', 'windows-1253');
  await app.drop(temp.write('parts.csv', Buffer.concat([french, greek])));
  await expect(page).toHaveTitle(/parts/);
  await app.menu('repair.show');
  await expect(ui.panel).toContainText('No repair of the whole file accounts for 1 doubtful place');
  await app.screenshot('doubt-parts');
  await ui.verdict.getByRole('button', { name: 'Read each part in its own encoding' }).click();
  expect(String(await exportCopy(app, temp.path('parts-out.csv')))).toBe(`${table('Noël')}5;Νίκος\n`);

  await app.drop(temp.write('lost.txt', 'Dear Mr M\ufffdller\n'));
  await expect(ui.verdict.locator('.notice.tone-lost')).toBeVisible();
  await app.screenshot('lost');

  await app.drop(temp.path('in'));
  await expect(page.getByRole('grid', { name: 'Files' })).toContainText('1 doubtful place');
  await expect(page.getByText('1 has doubtful text')).toBeVisible();
});

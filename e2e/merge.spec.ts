import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from './support';
import { chooseFirst } from './support/keys';

const HEADER = 'name;note\r\n';
const PARIS = 'Hélène;La commande a été expédiée à côté de la forêt.';
const MOSCOW = 'Ольга;Ваш заказ уже собран и будет доставлен завтра утром.\r\n';
const TOKYO = '田中;ご注文ありがとうございます。\r\n';

test('files in three encodings are merged in the chosen order', async ({ launch, temp }) => {
  const paris = temp.write('paris.csv', iconv.encode(HEADER + PARIS, 'windows-1252'));
  const moscow = temp.write('moscow.csv', iconv.encode(HEADER + MOSCOW, 'windows-1251'));
  const tokyo = temp.write('tokyo.csv', iconv.encode(HEADER + TOKYO, 'utf-16le', { addBOM: true }));
  const app = await launch();
  const { page } = app;
  const rows = page.getByRole('grid', { name: 'Files to merge' }).getByRole('rowgroup').getByRole('row');
  const save = page.getByRole('button', { name: 'Merge and save…' });
  const chooseTarget = async (query: string) => {
    await page.getByRole('button', { name: /^Write as/ }).click();
    await chooseFirst(page, query);
  };

  await app.menu('merge.open');
  await app.screenshot('merge-empty');
  await app.answerOpen(paris, moscow, tokyo);
  await page.getByRole('button', { name: 'Add files…' }).click();
  await expect(rows).toHaveText([/paris.*Windows-1252/, /moscow.*Windows-1251/, /tokyo.*UTF-16/]);
  await rows.last().click();
  await page.keyboard.press('Alt+ArrowUp');
  await page.getByRole('button', { name: /^Move up/ }).click();
  await expect(rows).toHaveText([/tokyo/, /paris/, /moscow/]);
  await page.getByText('Keep only the first header line').click();

  await chooseTarget('windows-1252');
  await expect(page.getByText('2 files stop the merge')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Details' })).toContainText('U+7530');
  await expect(save).toBeDisabled();
  await app.screenshot('merge-refused');

  await chooseTarget('utf-8');
  await expect(rows.nth(1)).toContainText('Added a line end');
  await app.checkAccessibility();
  await app.answerSave(paris);
  await save.click();
  await expect(page.getByRole('alert')).toContainText('same file as the source');
  expect(readFileSync(paris)).toEqual(iconv.encode(HEADER + PARIS, 'windows-1252'));

  await app.answerSave(temp.path('all.csv'));
  await save.click();
  await expect(page.getByText('Merged 3 files into all.csv')).toContainText('Read back and verified.');
  expect(readFileSync(temp.path('all.csv'))).toEqual(Buffer.from(`${HEADER}${TOKYO}${PARIS}\r\n${MOSCOW}`));
  await app.resize(900, 600);
  await app.screenshot('merge-done');

  await page.getByText('Side by side', { exact: true }).click();
  await expect(page.getByText('Ready to merge')).toBeVisible();
  await app.examine('merge-side-by-side');
  await app.answerSave(temp.path('columns.csv'));
  await save.click();
  await expect(page.getByText('Merged 3 files into columns.csv')).toContainText('Read back and verified.');
  const table = [Array(3).fill(HEADER), [TOKYO, PARIS, MOSCOW]].map((row) => `${row.map((cell) => cell.trim())}\r\n`);
  expect(readFileSync(temp.path('columns.csv'), 'utf8')).toBe(table.join(''));
});

test('a table is split into parts that each have the header and the BOM', async ({ launch, temp }) => {
  const rows = ['Zoë;"two\r\nlines"\r\n', MOSCOW, TOKYO];
  const utf16 = (text) => iconv.encode(text, 'utf-16le', { addBOM: true });
  const app = await launch(temp.write('people.csv', utf16(HEADER + rows.join(''))));
  const { page } = app;
  await expect(page.getByText('Ольга').first()).toBeVisible();
  await app.menu('split.open');
  await page.getByRole('textbox', { name: 'Most rows in a part' }).fill('2');
  await page.getByRole('checkbox', { name: 'Start every part with the header' }).check({ force: true });
  await expect(page.getByText('people-001.csv to people-002.csv')).toBeVisible();
  await app.examine('split');
  await app.answerOpen(temp.path());
  await page.getByRole('textbox', { name: 'Most rows in a part' }).press('Enter');
  await expect(page.getByText('Wrote 2 parts')).toContainText('Read back and verified.');
  expect(readFileSync(temp.path('people-001.csv'))).toEqual(utf16(HEADER + rows[0] + rows[1]));
  expect(readFileSync(temp.path('people-002.csv'))).toEqual(utf16(HEADER + rows[2]));
});

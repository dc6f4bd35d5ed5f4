import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from './support';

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
    await page.keyboard.type(query);
    await page.keyboard.press('Enter');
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
});

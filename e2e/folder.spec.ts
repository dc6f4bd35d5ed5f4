import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from './support';
import { chooseFirst } from './support/keys';
import { steeredDisk } from './support/steered-disk';

const FRENCH = 'nom;ville\r\nHélène;Besançon\r\nFrançois;Orléans\r\nLa commande a été expédiée à côté de la forêt.\r\n';
const RUSSIAN = 'Добрый день! Ваш заказ уже собран и будет доставлен завтра утром.\n';
const JAPANESE = 'ご注文ありがとうございます。商品は明日発送いたします。\n';
const GARBLED = 'The cafÃ© is closed; itâ€™s a holiday.\n';
/** One byte with no word around it, which many encodings read equally well. */
const DOUBTFUL = Buffer.from('id;mark\n1;\xf8\n', 'latin1');
const PNG = Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010806000000', 'hex');

function makeFolder(folder: string, files: Record<string, Buffer | string>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

test('a folder is surveyed, copied to another and converted in place', async ({ launch, temp }) => {
  const folder = makeFolder(temp.path('exports'), {
    '=total.txt': 'plain\n',
    'clients.csv': iconv.encode(FRENCH, 'windows-1252'),
    'garbled.txt': GARBLED,
    'logo.png': PNG,
    'marks.csv': DOUBTFUL,
    'old/orders.txt': iconv.encode(RUSSIAN, 'koi8-r'),
    'tokyo.txt': iconv.encode(JAPANESE, 'utf-16le', { addBOM: true }),
  });
  const read = (name: string) => readFileSync(path.join(folder, name));
  chmodSync(path.join(folder, 'clients.csv'), 0o640);
  const mode = statSync(path.join(folder, 'clients.csv')).mode;
  const app = await launch();
  const { page } = app;
  const rows = page.getByRole('grid', { name: 'Files' }).getByRole('rowgroup').getByRole('row');
  const row = (name: string) => rows.filter({ hasText: name });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });

  await expect(page.getByRole('button', { name: /folder/i })).toBeVisible();
  await app.drop(folder);
  await expect(button('Convert 7 files…')).toBeVisible();
  await expect(row('clients.csv')).toContainText(/Windows-1252.*no\s*CRLF/);
  await expect(row('tokyo.txt')).toContainText(/UTF-16 ?LE\s*certain\s*yes\s*LF/);
  await expect(row('garbled.txt')).toContainText('2 garbled places');
  await expect(row('logo.png')).toContainText('binary');
  await expect(row('marks.csv')).toContainText('close call');
  await row('orders.txt').click();
  await app.examine('folder');

  await test.step('sorts and filters', async () => {
    await button('Findings').click();
    await expect(rows.first()).toContainText('garbled.txt');
    await page.getByRole('textbox', { name: 'Filter' }).fill('*.txt !old/**');
    await expect(rows).toHaveText([/garbled/, /=total/, /tokyo/]);
    await page.getByRole('textbox', { name: 'Filter' }).fill('');
    await button('File').click();
  });

  await test.step('copies to another folder, after a dry run that writes nothing', async () => {
    const out = temp.path('out');
    mkdirSync(out);
    await row('garbled.txt').click();
    await page.keyboard.press('Space');
    await button('Convert 6 files…').click();
    await app.answerOpen(out);
    await button('Choose folder…').click();
    await expect(page.getByRole('dialog')).toContainText(out);
    await app.examine('folder-dialog');
    await page.getByRole('dialog').getByRole('button', { name: 'Dry run' }).click();
    await expect(page.getByText('4 to convert, 2 skipped')).toBeVisible();
    expect(existsSync(path.join(out, 'clients.csv'))).toBe(false);
    await button('Convert 4 files').click();
    await expect(page.getByText('4 converted, 2 skipped. Read back and verified.')).toBeVisible();
    expect(readFileSync(path.join(out, 'old/orders.txt'), 'utf8')).toBe(RUSSIAN);
    expect(existsSync(path.join(out, 'garbled.txt'))).toBe(false);
    await button('Done').click();
  });

  await test.step('converts in place, with a close call decided by the user', async () => {
    await row('garbled.txt').click();
    await page.keyboard.press('Space');
    await button('Convert 7 files…').click();
    await page.getByText('In place', { exact: true }).click();
    await page.getByText('Repair garbled and mixed text').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Dry run' }).click();
    await expect(page.getByText('4 to convert, 1 already right, 2 skipped')).toBeVisible();
    await row('marks.csv').click();
    await app.resize(900, 600);
    await app.examine('folder-dry-run');
    await button(/^Read as/).click();
    await chooseFirst(page, '1250');
    await button('Convert 5 files').click();
    await expect(page.getByText('5 converted, 1 already right, 1 skipped. Read back and verified.')).toBeVisible();
    await app.screenshot('folder-done');
    expect(
      ['clients.csv', 'garbled.txt', 'marks.csv', 'old/orders.txt', 'tokyo.txt'].map((name) => read(name).toString()),
    ).toEqual([FRENCH, 'The café is closed; it’s a holiday.\n', 'id;mark\n1;ř\n', RUSSIAN, JAPANESE]);
    expect(read('logo.png')).toEqual(PNG);
    expect(read('marks.csv.bak')).toEqual(DOUBTFUL);
    expect(statSync(path.join(folder, 'clients.csv')).mode).toBe(mode);
  });

  await test.step('saves the report', async () => {
    for (const format of ['CSV', 'JSON']) {
      await app.answerSave(temp.path(`report.${format}`));
      await button(`Save report as ${format}`).click();
      await expect(page.getByText(`Saved the report as report.${format}`)).toBeVisible();
    }
    expect(readFileSync(temp.path('report.CSV'), 'utf8')).toContain(`\r\n"'=total.txt",6,"ASCII"`);
    const { files } = JSON.parse(readFileSync(temp.path('report.JSON'), 'utf8'));
    expect(files[1]).toMatchObject({ file: 'clients.csv', result: { status: 'converted', encoding: 'windows-1252' } });
  });

  await test.step('a second run has nothing to do', async () => {
    await button('Done').click();
    await button('Convert 7 files…').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Dry run' }).click();
    await expect(page.getByText('6 already right, 1 skipped')).toBeVisible();
    await expect(button('Convert 0 files')).toBeDisabled();
  });

  await row('clients.csv').dblclick();
  await expect(page.getByRole('region', { name: 'Text pane' })).toContainText('Besançon');
});

test('a table of 10,000 files can be filtered and stopped while it fills', async ({ launch, temp, userData }) => {
  const files = Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`${n % 20}/note${n}.txt`, `café ${n}\n`]));
  const app = await launch();
  const { page } = app;
  const disk = steeredDisk(userData);
  await disk.attach(app);
  disk.order('hold note9999.txt');
  await app.answerOpen(makeFolder(temp.path('many'), files));
  await page.getByRole('button', { name: /folder/i }).click();
  const grid = page.getByRole('grid', { name: 'Files' });
  await expect(grid).toHaveAttribute('aria-rowcount', '10001');
  expect(await grid.getByRole('row').count()).toBeLessThan(100);
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText(/Stopped, with [\d,]+ files not read/)).toBeVisible();
  disk.order('work');
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByRole('textbox', { name: 'Filter' }).fill('note9999.*');
  await expect(grid.getByRole('row').last()).toContainText(/note9999\.txt.*UTF-8/);
  await expect(grid).toHaveAttribute('aria-rowcount', '2');
});

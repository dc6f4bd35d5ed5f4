import { readFileSync } from 'node:fs';
import { chooseEncoding } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

test('browses, searches, compares and exports character tables', async ({ launch, temp }) => {
  const app = await launch();
  const { page } = app;
  const view = page.locator('.chars-view');
  const details = page.getByRole('region', { name: 'Character', exact: true });
  await app.menu('characters.tables');
  await expect(view.getByText('Windows-1252 has 256 characters.')).toBeVisible();
  await app.screenshot('tables-single');

  await chooseEncoding(view, 'Encoding', 'shift_jis');
  await expect(view.getByText('This page: Single bytes.')).toBeVisible();
  await view.getByRole('grid', { name: 'Pages' }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await app.screenshot('tables-paged');
  await expect(view.getByText('This page: 82 xx.')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(details).toContainText('FULLWIDTH DIGIT ONE');
  await expect(details).toContainText('82 50');
  await app.checkAccessibility();
  await app.resize(900, 600);
  await app.screenshot('tables-paged-small');
  await expect(view.getByRole('columnheader', { name: 'F', exact: true })).toBeInViewport({ ratio: 0.9 });

  await view.getByRole('textbox', { name: 'Search' }).fill('hiragana small a');
  await expect(view.getByText('1 match in Shift_JIS.')).toBeVisible();
  await expect(view.getByRole('row').last()).toContainText('82 9F');
  await app.screenshot('tables-search');

  await view.getByRole('textbox', { name: 'Search' }).clear();
  await chooseEncoding(view, 'Encoding', '1252');
  await chooseEncoding(view, 'Compare with', 'latin1');
  await expect(view.getByText('27 codes are read differently.')).toBeVisible();
  await app.examine('tables-compare');
  await app.answerSave(temp.path('differences.csv'));
  await view.getByRole('button', { name: 'Export CSV…' }).click();
  await expect(page.getByText('Wrote 27 rows to differences.csv.')).toBeVisible();
  expect(readFileSync(temp.path('differences.csv'), 'utf8')).toContain('"€","EURO SIGN","U+0080"');
});

test('counts the characters of a file and leads to a look-alike', async ({ launch, temp }) => {
  const app = await launch(temp.write('weather.txt', 'Kazan: 25º\nМосква: 30°\nСaмара: 28°\n'));
  const { page } = app;
  const view = page.locator('.chars-view');
  await app.menu('characters.usage');
  await expect(view.getByText('35 characters, 23 different.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Encodings that hold every character' })).toContainText('GB18030');
  await app.examine('usage');

  await view.getByText('Look-alikes (3)').click();
  await expect(view.getByText('Looks like ° (U+00B0)')).toBeVisible();
  await app.resize(900, 600);
  await app.screenshot('usage-small');
  await app.answerSave(temp.path('used.csv'));
  await view.getByRole('button', { name: 'Export CSV…' }).click();
  await expect(page.getByText('Wrote 3 rows to used.csv.')).toBeVisible();
  expect(readFileSync(temp.path('used.csv'), 'utf8')).toContain('"U+0061","a",3,1,');

  await view.getByRole('grid', { name: 'Characters in the file' }).press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(inspector(app).status).toContainText('LATIN SMALL LETTER A');
  await expect(inspector(app).status).toContainText(/line 3/i);
});

import { choose, chooseEncoding, exportCopy, openExport, shownText } from './exporting';
import { expect, test } from './support';

test('keeps a table whole in an export, until its format is switched off', async ({ launch, temp }) => {
  const app = await launch(
    temp.write('people.txt', 'id,name,town\r\n1,"Sam “Lefty”, jr",Paris\r\n2,Al，Jo,Le\u200beds\r\n'),
  );
  const { page } = app;
  const picker = page.getByRole('region', { name: 'Toolbar' }).getByRole('button', { name: 'Format' });
  await expect(picker).toHaveText('Table with commas');

  const dialog = await openExport(app);
  await chooseEncoding(dialog, 'Encoding', 'us-ascii');
  await expect(dialog).toContainText('Row 2, column 2');
  await dialog.getByText('Transliterate').click();
  await expect(dialog).toContainText('Quoted or escaped 3 changes as the table needs');
  await app.screenshot('format-export');
  expect(String(await exportCopy(app, temp.path('table.txt')))).toBe(
    'id,name,town\r\n1,"Sam ""Lefty"", jr",Paris\r\n2,"Al,Jo",Leeds\r\n',
  );

  await app.menu('read.format');
  await expect(page.getByRole('option', { name: 'Table with commas' })).toBeFocused();
  await app.examine('format-picker');
  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect(picker).toHaveText('Plain text');
  expect(String(await exportCopy(app, temp.path('text.txt')))).toBe(
    'id,name,town\r\n1,"Sam "Lefty", jr",Paris\r\n2,Al,Jo,Leeds\r\n',
  );

  await app.drop(temp.write('orders.csv', 'id;note\n1;ok\n2;"never closed\n3;é\n'));
  await expect(shownText(page)).toContainText('never');
  await expect(picker).toHaveText('Table with semicolons');
  const warning = page.getByText('The table is malformed at offset 15: a quoted cell opens there');
  await expect(warning).toBeVisible();
  await app.examine('format-malformed');
  await choose(page.locator('body'), 'Format', /another separator/);
  await page.getByRole('textbox', { name: 'Separator' }).fill('^');
  await page.keyboard.press('Enter');
  await expect(picker).toHaveText('Table with “^”');
  await expect(warning).toBeHidden();
  await app.resize(900, 600, 1.5);
  await app.screenshot('format-small');
});

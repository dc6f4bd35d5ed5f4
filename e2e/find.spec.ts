import { exportCopy, shownText } from './exporting';
import { expect, test } from './support';

test('find and replace reach the whole file', async ({ launch, temp }) => {
  const filler = 'été;1,5\n'.repeat(40_000);
  const text = `Prix\u00a0TTC\n${filler}the needle\n${filler}Needle\u00a0two\n${'a'.repeat(60)}!\n<${'y'.repeat(30_000)}>\n`;
  const app = await launch(temp.write('prices.csv', text));
  const { page } = app;
  await expect(shownText(page)).toContainText('Prix');
  const bar = page.getByRole('region', { name: 'Find in the whole file' });
  const field = bar.getByRole('textbox', { name: 'Find' });
  const replacement = bar.getByRole('textbox', { name: 'Replace with' });
  const status = bar.getByRole('status');
  const hits = bar.getByRole('option');
  const findAs = async (mode: string, pattern: string) => {
    await field.fill(pattern);
    await bar.getByText(mode, { exact: true }).click();
  };

  await page.keyboard.press('ControlOrMeta+F');
  await expect(field).toBeFocused();
  await page.keyboard.type('needle');
  await expect(hits).toHaveText([/Line 40,002\s*0x61A8E\s*the needle/, /Line 80,003/]);
  await expect(status).toHaveText('1 of 2');
  await page.keyboard.press('Enter');
  await expect(status).toHaveText('2 of 2');
  await expect(shownText(page)).toContainText('Needle');
  await page.keyboard.press('F3');
  await expect(status).toHaveText('1 of 2');
  await page.keyboard.press('Shift+F3');
  await expect(status).toHaveText('2 of 2');

  await test.step('one hit is replaced', async () => {
    await page.keyboard.press(process.platform === 'darwin' ? 'Meta+Alt+F' : 'Control+H');
    await replacement.fill('Pin');
    await app.examine('find');
    await replacement.press('Enter');
    await expect(status).toHaveText('1 of 1');
  });

  await test.step('a bad pattern, one that runs too far and one that runs away', async () => {
    await findAs('Regex', '(a');
    await expect(bar.getByRole('alert')).toContainText('unterminated group');
    await field.fill('<[^>]*>');
    await expect(bar.getByRole('alert')).toContainText('past the longest match, 8,192 characters');
    await expect(bar.getByRole('button', { name: 'Replace all' })).toBeDisabled();
    await field.fill('^(a+)+$');
    await bar.getByRole('button', { name: 'Stop' }).click();
    await expect(status).toHaveText('Stopped');
  });

  const replaceAll = async (mode: string, pattern: string, by: string, count: string) => {
    await findAs(mode, pattern);
    await replacement.fill(by);
    await bar.getByRole('button', { name: 'Replace all' }).click();
    await expect(page.getByText(`Replaced ${count}.`)).toBeVisible();
  };
  await replaceAll('Regex', '(\\d),(\\d)', '$1.$2', '80,000 hits');
  await replaceAll('Text', 'U+00A0', '_', '2 hits');
  await replaceAll('Hex', '21 0A', '3F 0A', '1 hit');
  await app.resize(900, 600, 2);
  await app.screenshot('find-zoomed');

  const expected = text.replace('Needle', 'Pin').replaceAll('1,5', '1.5').replaceAll('\u00a0', '_').replace('!', '?');
  expect((await exportCopy(app, temp.path('out.csv'))).equals(Buffer.from(expected))).toBe(true);
});

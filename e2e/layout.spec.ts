import { inspector } from './inspector';
import { expect, test } from './support';
import { chooseFirst } from './support/keys';

test('the window works by keyboard, holds when small or zoomed, and remembers its layout', async ({ launch, temp }) => {
  const file = temp.write('orders.csv', 'CafÃ© crÃ¨me;2,40\nThÃ© glacÃ©;3,10\n'.repeat(40));
  const app = await launch(file);
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.verdict).toContainText('Garbled text');

  await expect(page.getByRole('textbox', { name: 'Text', exact: true })).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(ui.hex).toBeFocused();
  await page.keyboard.press('Tab');
  const splitter = page.getByRole('separator', { name: 'Resize the bytes pane' });
  await expect(splitter).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(ui.hex.locator('.hex-row').first().locator('[data-offset]')).toHaveCount(8);
  const width = await splitter.getAttribute('aria-valuenow');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Table', exact: true })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('separator', { name: 'Resize the side panel' })).toBeFocused();

  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.getByRole('combobox', { name: 'Search commands' }).waitFor();
  await app.examine('palette');
  await chooseFirst(page, 'hide line end');
  await expect.poll(ui.text).toContain('2,40LF');
  await page.keyboard.press('ControlOrMeta+I');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('.text-pane .monaco-editor')).toHaveClass(/vs-dark/);
  await app.checkAccessibility();

  for (const zoom of [1, 2]) {
    await app.resize(900, 600, zoom);
    await app.screenshot(`small-${zoom}`);
    for (const name of [/^Read as/, 'Export copy', 'Fix', 'Show or Hide the Side Panel']) {
      await expect(page.getByRole('button', { name })).toBeInViewport({ ratio: 1 });
    }
    await expect(ui.byte(5)).toBeInViewport({ ratio: 1 });
    await expect(page.locator('.text-pane .view-line').first()).toBeInViewport();
    await expect(ui.status).toBeInViewport({ ratio: 0.99 });
  }
  await expect(ui.panel).toBeHidden();
  await page.keyboard.press('ControlOrMeta+B');
  await expect(ui.panel).toBeInViewport({ ratio: 0.99 });
  await app.screenshot('small-panel');
  await page.keyboard.press('ControlOrMeta+Shift+R');
  await expect(page.getByRole('dialog').locator('.view-line').first()).toBeInViewport();
  await expect(page.getByRole('button', { name: 'Apply everywhere' })).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await app.resize(1100, 700);
  await app.close();

  const again = await launch(file);
  await expect(inspector(again).panel.getByRole('tab', { selected: true })).toHaveText('Character');
  await expect(again.page.getByRole('separator', { name: 'Resize the bytes pane' })).toHaveAttribute(
    'aria-valuenow',
    width,
  );
  await expect.poll(inspector(again).text).toContain('2,40LF');
});

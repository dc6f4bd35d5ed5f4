import { inspector } from './inspector';
import { expect, test } from './support';

test('the window keeps to the habits of an editor', async ({ launch, temp }) => {
  const text = `Größe 日本 ${'word '.repeat(60)}end\nمرحبا بالعالم، 2024!\nשלום עולם.\nplain\n`;
  const others = Array.from({ length: 6 }, (_, index) =>
    temp.write(`a file with a rather long name ${index}.txt`, 'x'),
  );
  const app = await launch(...others, temp.write('the last of all the open files.txt', text));
  const { page } = app;
  const ui = inspector(app);
  const rows = page.locator('.text-pane .view-line');
  const tabs = page.getByRole('navigation', { name: 'Open tabs' }).getByRole('listitem');
  const messages = page.getByRole('region', { name: 'Messages' });

  await test.step('right-to-left lines, wrapping, and the bytes pane', async () => {
    await expect(rows.filter({ hasText: 'שלום' })).toHaveCSS('direction', 'rtl');
    await expect(rows.filter({ hasText: 'مرحبا' })).toHaveCSS('direction', 'rtl');
    await expect(rows.filter({ hasText: 'plain' })).toHaveCSS('direction', 'ltr');
    await app.menu('view.hex-characters');
    await expect(ui.hex.locator('.hex-characters').first()).toContainText('Größe');
    await ui.hex.locator('.hex-characters').getByText('ß').click();
    await expect(ui.status).toContainText(/column 4.*C3 9F/);
    await app.examine('hex-characters');

    expect(await rows.count()).toBeGreaterThan(5);
    await page.keyboard.press('Alt+Z');
    await expect(rows).toHaveCount(5);
    await expect(rows.getByText('שלום').last()).toBeInViewport({ ratio: 0.99 });
    await app.screenshot('right-to-left');
    await page.keyboard.press('ControlOrMeta+Shift+B');
    await expect(ui.hex).toBeHidden();
    await ui.focusText();
    await page.keyboard.press('End');
    await expect(page.locator('.text-pane .cursor')).toBeInViewport();
  });

  await test.step('a message covers nothing, and leaves with its tab', async () => {
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press('ControlOrMeta+C');
    await expect(messages).toContainText('Copied 1 character');
    const [message, above] = [await messages.boundingBox(), await page.locator('.workspace').boundingBox()];
    expect(message.y).toBeGreaterThanOrEqual(above.y + above.height - 1);
    expect(message.y + message.height).toBeLessThanOrEqual((await ui.status.boundingBox()).y + 1);
    await app.screenshot('message');
    await page.keyboard.press('Control+Tab');
    expect(await messages.textContent()).toBe('');
    await page.keyboard.press('Control+Shift+Tab');
  });

  await test.step('tabs', async () => {
    await app.resize(900, 600);
    await expect(tabs.last()).toBeInViewport({ ratio: 0.99 });
    await tabs.last().getByRole('button').first().press('Shift+F10');
    await app.examine('tab-menu');
    await page.getByRole('menuitem', { name: 'Close Others' }).press('Enter');
    await expect(tabs).toHaveText(['the last of all the open files.txt']);
  });

  await test.step('help', async () => {
    await app.menu('help.shortcuts');
    await expect(page.getByRole('dialog')).toContainText('Word Wrap');
    await app.examine('shortcuts');
    await page.keyboard.press('Escape');
    await app.menu('help.guide');
    await page.getByRole('link', { name: 'Edit bytes' }).press('Enter');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Edit bytes');
    await app.examine('guide');
  });

  await test.step('no tooltip covers the start screen', async () => {
    await page.keyboard.press('ControlOrMeta+W');
    await page.keyboard.press('ControlOrMeta+W');
    await expect(page.getByRole('button', { name: 'Open a file…' })).toBeFocused();
    await app.screenshot('start');
    await expect(page.getByRole('tooltip')).toHaveCount(0);
  });
});

import { closeSync, openSync, writeSync } from 'node:fs';
import iconv from 'iconv-lite';
import { exportCopy } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { expectClosed } from './support/keys';

test('a 10 GB line opens, scrolls to its end, and its scan can be stopped', async ({ launch, temp }) => {
  const size = 10e9;
  const head = Array.from({ length: 20_000 }, (_, index) => `début ${index}, `).join('');
  const file = temp.write('line.txt', head);
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, 'passé quatre gigas', 2 ** 32 + 5);
  writeSync(descriptor, 'voilà la fin', size - 13);
  closeSync(descriptor);

  const app = await launch(file);
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.byte(0)).toHaveText('64');
  await expect.poll(ui.text).toContain('début 0, début 1,');
  const stop = ui.status.getByRole('button', { name: 'Stop Scanning' });
  await expect(ui.status).toContainText(/Scanning \d+%/);
  await app.screenshot('scanning');
  await stop.click();
  await expect(stop).toBeHidden();

  await ui.goToOffset(Buffer.byteLength(head));
  await expect(ui.status).toContainText(`column ${(head.length + 1).toLocaleString('en')}`);
  await ui.goToOffset('0x100000005');
  await expect(ui.byte(2 ** 32 + 5)).toHaveText('70');
  await expect.poll(async () => (await ui.text()).replaceAll('\n', '')).toContain('passé quatre gigas');

  const bar = await page.getByRole('scrollbar').boundingBox();
  await page.mouse.move(bar.x + 7, bar.y + bar.height / 2);
  await page.mouse.down();
  await page.mouse.move(bar.x + 7, bar.y + bar.height + 20, { steps: 5 });
  await page.mouse.up();
  await expect(ui.byte(size - 1)).toHaveText('6E');
  await expect.poll(async () => (await ui.text()).replaceAll('\n', '')).toMatch(/voilà la fin$/);
  await app.screenshot('end-of-10gb');

  await ui.focusText();
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(ui.byte(0)).toHaveText('64');
  await page.keyboard.press('ControlOrMeta+Shift+End');
  await expect(ui.status).toContainText('10,000,000,000 bytes selected');
  await expect.poll(async () => (await ui.text()).replaceAll('\n', '')).toMatch(/voilà la fin$/);
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(ui.status).toContainText('9,999,999,999 bytes selected');
  await page.keyboard.type('ni');
  await expect.poll(ui.text).toBe('nin');
  expect((await exportCopy(app, temp.path('rest.txt'))).toString()).toBe('nin');
});

test('both panes scroll together through many windows, and late evidence changes the verdict', async ({
  launch,
  temp,
}) => {
  const row = (index: number) => `row ${String(index).padStart(7, '0')} ${'.'.repeat(19)}\n`;
  const rows = (from: number, count: number) =>
    Buffer.from(Array.from({ length: count }, (_, at) => row(from + at)).join(''));
  const late = iconv.encode(
    'Утром мы вышли из дома и долго шли вдоль реки, пока не увидели старый мост.\n',
    'windows-1251',
  );
  const app = await launch(temp.write('rows.txt', Buffer.concat([rows(0, 170_123), late, rows(170_123, 100_000)])));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.picker).toContainText('Windows-1251');
  await expect(ui.status).toContainText('270,124 lines');

  const topRows = async () => {
    const offset = Number(await ui.hex.locator('[data-offset]').first().getAttribute('data-offset'));
    return { hex: Math.floor(offset / 32), text: Number(/row (\d+)/.exec(await ui.text())?.[1]) };
  };
  const expectTogether = (least: number) =>
    expect(async () => {
      const { hex, text } = await topRows();
      expect(text).toBeGreaterThanOrEqual(least);
      expect(Math.abs(hex - text)).toBeLessThanOrEqual(1);
    }).toPass();

  await ui.hex.hover();
  await page.mouse.wheel(0, 22 * 4000);
  await expectTogether(1990);
  await page.locator('.text-pane').hover();
  await page.mouse.wheel(0, 600);
  await expectTogether(2025);

  await ui.goToLine(2010);
  await expect(ui.status).toContainText('Line 2,010');
  await ui.focusText();
  const selected = async () =>
    Number(/([\d,]+) bytes selected/.exec(await ui.status.innerText())?.[1].replaceAll(',', ''));
  // How far a key goes depends on the window's height, and on whether the text ahead has been read.
  const pageDown = () => page.keyboard.press('Shift+PageDown').then(selected);
  await expect.poll(pageDown, { intervals: [0] }).toBeGreaterThan(25_000);
  await expect(ui.byte(2009 * 32 + (await selected()) - 1)).toHaveClass(/hex-cursor/);
  await expect(ui.status).toContainText('Line 2,010');

  await ui.goToLine(170_124);
  await expect.poll(ui.text).toContain('Утром мы вышли');
  await expect(page.locator('.text-pane .line-numbers', { hasText: '170124' })).toBeVisible();
  await ui.answer('ControlOrMeta+L', 9_000_000);
  await expect(page.getByRole('dialog')).toContainText('The file has 270,124 lines');
  await page.keyboard.press('Escape');
  await expectClosed(page.getByRole('dialog'));

  await app.drop(temp.write('many.txt', Buffer.from('é, ü, ñ \ufffd\n'.repeat(1200))));
  await expect(page).toHaveTitle(/many/);
  await ui.panel.getByText('In order').click();
  await expect(ui.panel).toContainText('500 of 1,200');
  await ui.panel.getByRole('button', { name: 'Later' }).click();
  await expect(ui.panel.getByRole('option').first()).toContainText('Line 501 ');
  await page.keyboard.press('Shift+F8');
  await expect(ui.panel.getByRole('option', { selected: true })).toContainText('Line 1,200 ');
  await expect(ui.panel).toContainText('500 of 1,200');
  await expect(ui.panel.getByRole('button', { name: 'Later' })).toBeDisabled();
});

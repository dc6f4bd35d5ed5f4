import { readFileSync } from 'node:fs';
import { exportCopy } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { pressAll } from './support/keys';

test('the text pane is an editor', async ({ launch, temp }) => {
  const csv = temp.write('names.csv', Buffer.from('name;town\r\nRen\xe9e;Orl\xe9ans\r\nZo\xeb;N\xeemes', 'latin1'));
  const wide = temp.write('wide.txt', Buffer.from('\ufeffa😀b\r\ncd\r\n', 'utf16le'));
  const app = await launch(temp.write('empty.txt', ''), wide, csv);
  const { page } = app;
  const ui = inspector(app);
  const press = (...keys: string[]) => pressAll(page, ...keys);

  await test.step('typing anywhere, and undo by bursts', async () => {
    await expect.poll(ui.text).toContain('Renée');
    await ui.focusText();
    await press('End');
    // A pause ends a burst, and a busy machine makes pauses of its own.
    await page.evaluate(() => {
      const now = performance.now();
      performance.now = () => now;
    });
    await page.keyboard.type(';notes');
    await press('Backspace', 'ControlOrMeta+End', 'Enter');
    await page.keyboard.type('Lev;Tver');
    await page.evaluate(() => delete performance.now);
    await expect.poll(ui.text).toBe('name;town;note\nRenée;Orléans\nZoë;Nîmes\nLev;Tver');
    await expect(ui.status).toContainText('Line 4, column 9');
    await expect(page.locator('.text-pane .mark-changed').first()).toBeVisible();
    await press('ControlOrMeta+Z');
    await expect.poll(ui.text).toBe('name;town;note\nRenée;Orléans\nZoë;Nîmes');
    await press('ControlOrMeta+Shift+Z');
    await expect.poll(ui.text).toContain('Lev;Tver');
  });

  await test.step('typed text is selected by character, cut and pasted', async () => {
    await press('ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'ControlOrMeta+X');
    await expect.poll(ui.text).toContain('Lev;Tr');
    expect(await app.clipboard()).toBe('ve');
    await app.setClipboard('Лев;\nx');
    await press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
    await page.locator('.text-pane').click({ button: 'right' });
    await page.getByRole('menuitem', { name: /^Paste/ }).click();
    await expect.poll(ui.text).toContain('Лев;\nx;Tr');
    await press('y');
    await expect.poll(ui.text).toContain('Лев;\nxy;Tr');
  });

  await test.step('an input method, and a line break deleted whole', async () => {
    const session = await page.context().newCDPSession(page);
    for (const text of ['に', 'にほ', 'にほん']) {
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    }
    await session.send('Input.insertText', { text: '日本' });
    await press('ControlOrMeta+Home', 'End', 'Delete', '|');
    await expect.poll(ui.text).toContain('note|Renée');
    await expect(ui.status).toContainText('4 lines');
    await app.examine('typing');
    expect((await exportCopy(app, temp.path('a.csv'))).toString()).toBe(
      'name;town;note|Renée;Orléans\r\nZoë;Nîmes\r\nЛев;\r\nxy日本;Tr',
    );
    expect(readFileSync(csv, 'latin1')).toContain('name;town\r\n');
  });

  await test.step('F2 keeps a line break, and Delete Bytes takes a whole character', async () => {
    await press('Control+Shift+Tab');
    await expect.poll(ui.text).toBe('a😀b\ncd\n');
    await ui.focusText();
    await press('End');
    await ui.answer('F2', '!');
    await expect.poll(ui.text).toBe('a😀b!\ncd\n');
    await ui.focusText();
    await press('Home', 'ArrowRight');
    await app.menu('bytes.delete');
    await expect.poll(ui.text).toBe('ab!\ncd\n');
    await app.menu('bytes.delete');
    await expect.poll(ui.text).toBe('a!\ncd\n');
    expect((await exportCopy(app, temp.path('b.txt'))).toString().replace('\ufeff', '')).toBe('a!\r\ncd\r\n');
  });

  await test.step('an empty file, and pasted text', async () => {
    await press('Control+Shift+Tab');
    await expect(ui.verdict).toContainText('This file is empty');
    await expect(ui.status).toContainText('Line 1, column 1');
    await ui.focusText();
    await page.keyboard.type('one\ntwo');
    await expect(ui.status).toContainText('Line 2, column 4');
    await press('ControlOrMeta+H');
    await page.getByRole('textbox', { name: 'Find', exact: true }).fill('o');
    await expect(ui.status).toContainText('Line 1, column 1');
    await page.getByRole('textbox', { name: 'Replace with' }).fill('0');
    await press('F3');
    await expect(ui.status).toContainText('Line 2, column 3');
    await page.getByRole('button', { name: 'Replace', exact: true }).click();
    await expect.poll(ui.text).toBe('one\ntw0');
    await press('Escape');
    expect((await exportCopy(app, temp.path('c.txt'))).toString()).toBe('one\ntw0');

    await app.setClipboard('Dear colleagues, the minutes of our meeting');
    await press('ControlOrMeta+Shift+V');
    await expect(page).toHaveTitle('Dear colleagues, the minutes… – Mojiscope');
    await expect.poll(ui.text).toContain('Dear');
    await ui.focusText();
    await page.keyboard.type('> ');
    await page.getByRole('button', { name: 'Copy repaired text' }).click();
    await expect.poll(() => app.clipboard()).toBe('> Dear colleagues, the minutes of our meeting');
  });
});

test('typing reaches beyond what the panes hold', async ({ launch, temp }) => {
  const lines = Array.from({ length: 40_000 }, (_, index) => `línea ${index + 1}\n`);
  const shifted = temp.write('shifted.txt', `${'plain line\n'.repeat(4000)}\x1b$B${'F|K\\$G$9'.repeat(4000)}\x1b(B\n`);
  const app = await launch(shifted, temp.write('long.txt', lines.join('')));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.status).toContainText('40,000 lines');
  await ui.goToLine(20_000);
  await expect.poll(ui.text).toContain('línea 20000');
  await ui.focusText();
  await pressAll(page, 'ControlOrMeta+Shift+End');
  await expect.poll(ui.text).toContain('línea 40000');
  await page.keyboard.type('fin');
  await expect.poll(ui.text).toMatch(/línea 19999\nfin$/);

  await page.getByRole('scrollbar').click({ position: { x: 5, y: 5 } });
  await expect.poll(ui.text).not.toContain('fin');
  await ui.focusText();
  await page.keyboard.type('al');
  await expect.poll(ui.text).toMatch(/\nfinal$/);
  expect((await exportCopy(app, temp.path('copy.txt'))).toString()).toBe(`${lines.slice(0, 19_999).join('')}final`);

  await test.step('pasted lines are followed, and can be gone to', async () => {
    await app.setClipboard(Array.from({ length: 200 }, (_, index) => `\npasted ${index + 1}`).join(''));
    await ui.focusText();
    await page.keyboard.press('ControlOrMeta+V');
    await expect.poll(ui.text).toMatch(/pasted 200$/);
    await ui.goToLine(20_050);
    await expect(ui.status).toContainText('Line 20,050, column 1');
    await expect.poll(ui.text).toContain('pasted 50\n');
  });

  await test.step('a deletion that would take away a shift sequence is refused', async () => {
    await page.keyboard.press('Control+Tab');
    await expect(ui.picker).toContainText('ISO-2022-JP');
    await ui.goToOffset(60_003);
    await expect.poll(ui.text).toContain('日本です');
    await ui.focusText();
    await pressAll(page, 'ControlOrMeta+Shift+Home', 'Delete');
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText('Select less.');
    await expect(page.getByRole('button', { name: 'Undo' }).first()).toBeDisabled();
  });
});

import iconv from 'iconv-lite';
import { inspector } from './inspector';
import { expect, test } from './support';
import { expectClosed, pressOn } from './support/keys';

const RUSSIAN = 'Утром мы вышли из дома и долго шли вдоль реки, пока не увидели старый мост. Яркая заря. Вот и Москва.';

test('the picker previews each encoding, tries them live and keeps the place', async ({ launch, temp }) => {
  const lines = Array.from({ length: 3000 }, (_, index) => `№${index + 1}; ${RUSSIAN}\r\n`);
  const app = await launch(temp.write('letter.txt', iconv.encode(lines.join(''), 'windows-1251')));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.picker).toContainText('Windows-1251');
  await ui.goToLine(2000);
  await expect(ui.status).toContainText('Line 2,000');
  await expect.poll(ui.text).toContain('№2000; Утром');
  const offset = lines.slice(0, 1999).join('').length;
  await expect(ui.byte(offset)).toHaveClass(/hex-cursor/);

  const search = page.getByRole('combobox', { name: 'Search encodings' });
  await page.keyboard.press('ControlOrMeta+K');
  await expect(page.getByRole('option').first()).toContainText(/Windows-1251.*Утром мы/);
  await expect(page.getByRole('group', { name: 'Cyrillic' })).toContainText('ISO-8859-5');
  await app.examine('picker');
  await pressOn(search, 'ArrowDown');
  await expect.poll(ui.text).not.toContain('№2000; Утром');
  await expect(ui.picker).not.toContainText('Windows-1251');
  await page.keyboard.press('Escape');
  await expectClosed(search);
  await expect(ui.picker).toContainText('Windows-1251');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await ui.picker.click();
  await search.fill('koi8r');
  await expect(page.getByRole('option').first()).toContainText('сРПНЛ ЛШ');
  await page.keyboard.press('Enter');
  await expect.poll(ui.text).toContain('2000; сРПНЛ');

  await ui.readAs('utf-8');
  await expect(ui.verdict).toContainText(/looks like Windows-1251.*, not UTF-8/);
  await expect.poll(ui.text).toContain('�2000; ���');
  await app.screenshot('wrong-encoding');
  await ui.verdict.getByRole('button', { name: /Read as Windows-1251/ }).click();
  await expect.poll(ui.text).toContain('№2000; Утром');

  await app.drop(temp.write('host.dat', Buffer.from('c1c2c3c4c5c6f1f2f3f4f5f6', 'hex')));
  await expect(page).toHaveTitle(/host\.dat/);
  await ui.readAs('ibm037');
  await app.menu('read.records');
  await page.getByRole('textbox', { name: 'Bytes in a record' }).fill('4');
  await page.keyboard.press('Enter');
  await expect.poll(ui.text).toBe('ABCD\nEF12\n3456\n');

  await page.getByRole('button', { name: 'letter.txt', exact: true }).click();
  await expect.poll(ui.text).toContain('№2000; Утром');
});

test('findings are marked, explained, visited by F8 and fixed', async ({ launch, temp }) => {
  const head = Buffer.from('Crème brûlée, déjà vu, naïve façade à Genève, Łódź, 東京\nFran');
  const tail = Buffer.from(' cut\nM\ufffdller\nzero\u200bwidth \u202eevil\u202c nul\0 end\r\nlast\n');
  const app = await launch(temp.write('log.txt', Buffer.concat([head, Buffer.of(0xc3), tail])));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.verdict).toContainText('1 invalid byte sequence in UTF-8');
  await expect.poll(ui.text).toContain('Fran� cut\nM�ller\nzeroZWSPwidth RLOevilPDF nulNUL endCRLF\nlast');
  await expect(ui.hex.locator('.mark-invalid')).toHaveText(['C3']);
  await expect(ui.hex.locator('.mark-lost')).toHaveText(['EF', 'BF', 'BD']);
  await expect(page.locator('.text-pane .mark-invalid')).toHaveCount(1);
  await expect(page.locator('.text-pane .mark-lost')).toHaveCount(1);

  await page.keyboard.press('F8');
  await expect(ui.status).toContainText(/Line 2.*C3 Invalid in this encoding/);
  await expect(ui.panel.getByRole('option', { selected: true })).toContainText('Line 2');
  await app.examine('findings');
  await page.keyboard.press('F8');
  await expect(ui.status).toContainText('EF BF BD U+FFFD REPLACEMENT CHARACTER, stored in the file');
  await page.keyboard.press('F8');
  await expect.poll(ui.selectedBytes).toBe('00');
  await page.keyboard.press('F8');
  await expect.poll(ui.selectedBytes).toBe('0D 0A');
  await page.keyboard.press('F8');
  await expect.poll(ui.selectedBytes).toBe('C3');
  await page.keyboard.press('Shift+F8');
  await expect.poll(ui.selectedBytes).toBe('0D 0A');
  await ui.panel.getByRole('button', { name: 'Use LF throughout' }).click();
  await expect.poll(ui.text).toContain('nulNUL end\nlast');

  await ui.goToOffset(head.indexOf('ó') + 1);
  await page.keyboard.press('ControlOrMeta+I');
  await expect(ui.panel).toContainText('LATIN SMALL LETTER O WITH ACUTE');
  await expect(ui.panel).toContainText(/UTF-8C3 B3.*UTF-16LEF3 00.*Not in .*Shift_JIS/);
  await app.examine('character');

  await ui.focusText();
  await ui.goToOffset(head.length + 1 + tail.indexOf('\u200b'));
  await expect(ui.status).toContainText('ZERO WIDTH SPACE');
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(ui.selectedBytes).toBe('E2 80 8B');
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(ui.selectedBytes).toBe('E2 80 8B 77');
});

test('selection is linked to the byte in every script and kind of encoding', async ({ launch, temp }) => {
  const words = ['مرحبا', 'שָׁלוֹם', 'สวัสดี', 'नमस्ते', '漢字𠮷', '👩\u200d👩\u200d👧🇯🇵'];
  const scripts = words.map((word) => `a ${word} z\n`).join('');
  const jis = Buffer.from('61201b2442467c4b5c386c1b2842207a0a', 'hex');
  const files = [
    temp.write('jis.txt', jis),
    temp.write('sjis.txt', iconv.encode('a 日本語 z\r\n', 'shift_jis')),
    temp.write('utf16.txt', iconv.encode(scripts, 'utf-16le', { addBOM: true })),
    temp.write('utf8.txt', scripts),
  ];
  const app = await launch(...files);
  const { page } = app;
  const ui = inspector(app);
  const hexOf = (bytes: Buffer) =>
    bytes
      .toString('hex')
      .toUpperCase()
      .replace(/..(?!$)/g, '$& ');
  await expect(page).toHaveTitle(/utf8/);

  /** From the bytes to the text by the mouse, then from the text to the bytes by keys. */
  const check = async (line: number, word: string, bytes: Buffer, file: Buffer) => {
    const start = file.indexOf(bytes);
    await ui.byte(start).click();
    await ui.byte(start + bytes.length - 1).click({ modifiers: ['Shift'] });
    await expect.poll(ui.selectedBytes).toBe(hexOf(bytes));
    await expect.poll(() => ui.selectionBox(line, word)).toBe('covers the word');

    await ui.byte(start).click();
    await ui.focusText();
    await page.keyboard.press('Shift+End');
    await page.keyboard.press('Shift+ArrowLeft');
    await page.keyboard.press('Shift+ArrowLeft');
    await expect.poll(ui.selectedBytes).toBe(hexOf(bytes));
  };

  for (const [name, encoding] of [
    ['utf8.txt', 'utf-8'],
    ['utf16.txt', 'utf-16le'],
  ]) {
    await page.getByRole('button', { name, exact: true }).click();
    const file = iconv.encode(scripts, encoding, { addBOM: encoding !== 'utf-8' });
    for (const [line, word] of words.entries()) await check(line, word, iconv.encode(word, encoding), file);
    await app.screenshot(name);
  }
  await page.getByRole('button', { name: 'sjis.txt', exact: true }).click();
  await ui.readAs('shift_jis');
  await check(0, '日本語', iconv.encode('日本語', 'shift_jis'), iconv.encode('a 日本語', 'shift_jis'));
  await page.getByRole('button', { name: 'jis.txt', exact: true }).click();
  await ui.readAs('iso-2022-jp');
  await check(0, '日本語', jis.subarray(5, 11), jis);
});

// Linux only. Users get a far newer Chromium than the fallback runtime's, so the page is also run in the system's.
import { exportCopy } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { carryPage, launchChromium } from './support/carried-page';

test("in the system's Chromium, a garbled file is fixed, typed in and exported", async ({ launch, temp }) => {
  const clean = 'name;town\r\nRenée;Orléans\r\nFrançois;Besançon\r\nשלום;x\r\nZoë;Nîmes\r\n';
  const garbled = clean.replace(/[éçëî]/g, (letter) => Buffer.from(letter).toString('latin1'));
  const shell = await launch();
  const browser = await launchChromium();
  try {
    const page = await carryPage(shell, browser);
    const app = Object.create(shell, { page: { value: page } });
    const ui = inspector(app);
    await app.answerOpen(temp.write('names.csv', garbled));
    await page.getByRole('button', { name: 'Open a file…' }).click();
    await ui.verdict.getByRole('button', { name: /^Fix/ }).click();
    await expect.poll(ui.text).toContain('François;Besançon');
    await expect(page.locator('.view-line', { hasText: 'שלום' })).toHaveCSS('direction', 'rtl');

    await ui.focusText();
    for (const key of ['ArrowDown', 'End', 'Backspace']) await page.keyboard.press(key);
    await page.keyboard.type('z\nŁódź;');
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await session.send('Input.insertText', { text: '日本' });
    await app.setClipboard('!');
    for (const key of ['ControlOrMeta+V', 'ControlOrMeta+V']) await page.keyboard.press(key);
    await expect.poll(ui.text).toContain('Łódź;日本!!');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(ui.text).toContain('Łódź;日本!\n');
    await app.checkAccessibility();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/chromium.png` });

    const written = await exportCopy(app, temp.path('fixed.csv'));
    expect(written).toEqual(Buffer.from(clean.replace('Orléans', 'Orléanz\r\nŁódź;日本!')));
  } finally {
    await browser.close();
  }
});

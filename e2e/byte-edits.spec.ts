import { readFileSync } from 'node:fs';
import { inspector } from './inspector';
import { expect, test } from './support';

test('bytes are overwritten, inserted, deleted, copied and exported, and the source stays', async ({
  launch,
  temp,
}) => {
  const source = temp.write('menu.txt', 'Thé vert;cafe\n');
  const app = await launch(source);
  const { page } = app;
  const ui = inspector(app);
  const expectText = (text: string) => expect.poll(ui.text).toBe(`${text}\n`);

  await ui.byte(0).click();
  await page.keyboard.type('7');
  await expect(ui.byte(0)).toHaveText('7_');
  await page.keyboard.type('4');
  await expectText('thé vert;cafe');
  await expect(ui.byte(0)).toHaveClass(/mark-changed/);

  await ui.byte(13).click();
  await page.keyboard.press('Delete');
  await page.keyboard.press('Insert');
  await page.keyboard.type('c3a9');
  await expectText('thé vert;café');
  await page.keyboard.press('Backspace');
  await expectText('thé vert;caf�');
  await page.keyboard.press('ControlOrMeta+Z');
  await expectText('thé vert;café');

  await ui.byte(5).hover();
  await page.mouse.down();
  await ui.byte(8).hover();
  await page.mouse.up();
  await expect.poll(ui.selectedBytes).toBe('76 65 72 74');
  await app.setClipboard('6E 6F 69 72');
  await page.keyboard.press('ControlOrMeta+V');
  await expectText('thé noir;café');
  await app.setClipboard('noir');
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.getByRole('alert').filter({ hasText: 'not hex' })).toBeVisible();

  await ui.byte(4).click({ button: 'right' });
  await app.examine('context-menu');
  await page.getByRole('menuitem', { name: 'Insert or Replace Bytes…' }).click();
  await page.getByRole('textbox', { name: 'Bytes in hex' }).fill('\\x73');
  await app.screenshot('insert-bytes');
  await page.keyboard.press('Enter');
  await expectText('thés noir;café');

  await ui.byte(1).click();
  for (let press = 0; press < 3; press++) await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ControlOrMeta+C');
  await expect.poll(() => app.clipboard()).toBe('68 C3 A9');
  for (const [command, copied] of [
    ['copy.text', 'hé'],
    ['copy.escapes', '\\x68\\xC3\\xA9'],
    ['copy.unicode', 'h\\u00E9'],
  ]) {
    await app.menu(command);
    await expect.poll(() => app.clipboard()).toBe(copied);
  }

  await app.answerSave(temp.path('copy.txt'));
  await page.keyboard.press('ControlOrMeta+S');
  await page.getByRole('dialog').getByRole('button', { name: 'Export…' }).click();
  await expect(() => expect(readFileSync(temp.path('copy.txt'), 'utf8')).toBe('thés noir;café\n')).toPass();
  expect(readFileSync(source, 'utf8')).toBe('Thé vert;cafe\n');
  await page.getByRole('button', { name: 'Done' }).click();

  await test.step('a binary file is exported byte for byte', async () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d49484452ff81', 'hex');
    await app.drop(temp.write('logo.png', png));
    await expect(ui.verdict).toContainText('does not look like a text file');
    await ui.byte(12).click();
    await page.keyboard.type('c3');
    await page.keyboard.press('ControlOrMeta+S');
    await page.getByRole('button', { name: 'Export the bytes…' }).click();
    await app.answerSave(temp.path('copy.png'));
    await page.getByRole('button', { name: 'Save as…' }).press('Enter');
    await expect(page.getByText('Wrote copy.png, 19 bytes.')).toBeVisible();
    expect(readFileSync(temp.path('copy.png'), 'hex')).toBe('89504e470d0a1a0a0000000dc349484452ff81');
    await expect(page.getByRole('img', { name: 'has fixes that are not exported' })).toBeHidden();
  });
});

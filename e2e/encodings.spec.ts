import { encodeAll } from '../shared/2-codecs/base/whole';
import { getCodec } from '../shared/2-codecs/registry';
import { exportCopy, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

const encoded = (text: string, encoding: string) => Buffer.from(encodeAll(getCodec(encoding), text));

test('reads mainframe files, and the far end of a shifted run', async ({ launch, temp }) => {
  const app = await launch(temp.write('nel.txt', encoded('MÜLLER\x85KÖLN\x85', 'ibm273')));
  const { page } = app;
  const ui = inspector(app);
  await expect(ui.hex).toBeVisible();
  await ui.readAs('ibm273');
  await ui.goToLine(2);
  await expect(ui.status).toContainText('LATIN CAPITAL LETTER K');

  await app.drop(temp.write('records.dat', encoded('0001MÜLLER  0002SCHÄFER ', 'ibm273')));
  await expect(ui.status).toContainText('24 bytes');
  await ui.readAs('ibm273');
  await app.menu('read.records');
  await page.getByRole('textbox', { name: 'Bytes in a record' }).fill('12');
  await page.keyboard.press('Enter');
  await expect.poll(ui.text).toContain('\n0002SCHÄFER');
  await app.screenshot('records');
  expect(String(await exportCopy(app, temp.path('records.txt')))).toBe('0001MÜLLER  \n0002SCHÄFER \n');

  for (const encoding of ['iso-2022-jp', 'utf-7']) {
    const bytes = encoded(`${'日本'.repeat(200_000)}語${'本'.repeat(9)}`, encoding);
    await app.drop(temp.write(`${encoding}.txt`, bytes));
    await expect(page).toHaveTitle(`${encoding}.txt – Mojiscope`);
    await ui.readAs(encoding);
    await ui.goToOffset(encoding === 'utf-7' ? 1_066_668 : 800_004);
    await expect(ui.status).toContainText('U+8A9E');
    await expect(shownText(page)).toContainText('日本語本');
  }
});

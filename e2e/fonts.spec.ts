import { exportCopy, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

test('reads the Hindi columns of a table in Kruti Dev and exports it', async ({ launch, temp }) => {
  const table = 'id,name,village,state\r\n1,jke dqekj,cks/kx;k,Bihar\r\n2,lhrk oekZ,/kukok¡,Bihar\r\n';
  const app = await launch(temp.write('voters.csv', Buffer.from(table, 'latin1')));
  const { page } = app;
  await expect(shownText(page)).toContainText('dqekj');
  await inspector(app).readAs('kruti');
  await expect(shownText(page)).toContainText('कुमार');
  await app.screenshot('font-read-as');

  await page.getByRole('button', { name: 'Choose columns…' }).click();
  const dialog = page.getByRole('dialog');
  for (const name of ['Column 2', 'Column 3']) await dialog.getByRole('checkbox', { name }).press('Space');
  await expect(dialog.getByRole('cell', { name: 'धनावाँ' })).toBeVisible();
  await app.examine('font-columns');
  await app.resize(900, 600);
  await app.screenshot('font-columns-small');
  await dialog.getByRole('button', { name: 'Apply' }).press('Enter');
  await expect(shownText(page)).toContainText('बोधगया,Bihar');
  await app.screenshot('font-applied');
  expect(String(await exportCopy(app, temp.path('copy.csv')))).toBe(
    'id,name,village,state\r\n1,राम कुमार,बोधगया,Bihar\r\n2,सीता वर्मा,धनावाँ,Bihar\r\n',
  );

  await app.drop(temp.write('note.txt', 'Subject: ihndI (Hindi)\n'));
  await expect(shownText(page)).toContainText('ihndI');
  await inspector(app).byte(9).click();
  await inspector(app)
    .byte(13)
    .click({ modifiers: ['Shift'] });
  await app.menu('fonts.read');
  await dialog.getByText('Shusha').click();
  await expect(dialog.getByRole('status', { name: 'Preview' })).toHaveText('हिन्दी');
  await app.screenshot('font-selection');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(shownText(page)).toContainText('Subject: हिन्दी (Hindi)');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(shownText(page)).toContainText('ihndI');
});

import { exportCopy, openExport, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

const lines = (...parts: string[]): string => `${parts.join('\n')}\n`;

test('lost letters: listed with reasons, chosen, typed, marked and exported', async ({ launch, temp }) => {
  const intact = 'Die Straße ist lang, und die Straße ist breit.';
  const source = temp.write(
    'notes.txt',
    lines(intact, 'Herr M�ller wohnt an der Stra�e nach K�ln.', 'Ist das f�r Frau Kr�zzik?', 'Name: ������'),
  );
  const app = await launch(source);
  const { page } = app;
  await inspector(app).verdict.getByRole('button', { name: 'Recover lost letters…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Recover lost letters' });
  const list = dialog.getByRole('listbox', { name: 'Damaged words' });
  const row = (word: string) => list.getByRole('option').filter({ hasText: word });
  await expect(row('Stra�e')).toContainText(/^Accepted.*Straße.*appears intact 2 times.*Sure.*1×/);
  await expect(row('M�ller')).toContainText(/^Not accepted.*Müller.*Möller.*Not sure/);
  await expect(dialog).toContainText('In 1 place too little is left');
  await app.examine('guess-dialog');

  await app.answerOpen(temp.write('staff.txt', 'Möller\n'));
  await dialog.getByRole('button', { name: 'Use a word list' }).click();
  await expect(row('M�ller')).toContainText(/Möller.*among the words that you gave/);
  await dialog.getByRole('radiogroup').getByText('Möller').click();
  await list.focus();
  await page.keyboard.press('End');
  await dialog.getByRole('textbox', { name: 'Or type the word' }).pressSequentially('Krąžzik');
  await dialog.getByRole('button', { name: 'Apply 5 guesses' }).press('Enter');

  await expect(shownText(page)).toContainText('Köln');
  await expect(page.getByRole('list', { name: 'Marks' })).toContainText('guessed');
  await app.screenshot('guess-marks');
  const exporting = await openExport(app);
  await expect(exporting).toContainText('Guess the lost letters of 5 words: 5 places');
  await app.screenshot('guess-export');
  expect((await exportCopy(app, temp.path('out.txt'))).toString()).toBe(
    lines(intact, 'Herr Möller wohnt an der Straße nach Köln.', 'Ist das für Frau Krąžzik?', 'Name: ������'),
  );
});

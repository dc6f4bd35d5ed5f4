import { readFileSync } from 'node:fs';
import { inspector } from './inspector';
import { expect, test } from './support';

test('recognises Base64, inspects what it holds, and encodes that again', async ({ launch, temp }) => {
  const bytes = Buffer.from('Le café crème est déjà servi à côté de la fenêtre.\n'.repeat(3), 'latin1');
  const app = await launch(temp.write('note.txt.b64', bytes.toString('base64').replace(/.{76}/g, '$&\r\n')));
  const { page } = app;
  await expect(page.getByText('This file looks like Base64, wrapped.')).toBeVisible();
  await page.getByRole('button', { name: 'Decode…' }).click();
  await app.examine('base64-decode');
  await page.getByRole('button', { name: 'Open in a new tab' }).click();
  await expect(page.getByText('café crème').first()).toBeVisible();

  await app.menu('base64.encode');
  await page.getByText('URL-safe').click();
  await page.getByText('Pad the end').click();
  await app.examine('base64-encode');
  await app.answerSave(temp.path('again.b64'));
  await page.getByRole('button', { name: 'Save as…' }).click();
  await expect(page.getByText('Wrote again.b64')).toContainText('Read back and verified.');
  expect(readFileSync(temp.path('again.b64'), 'utf8')).toBe(bytes.toString('base64url'));

  await test.step('a selection is recognised inside other text', async () => {
    const token = Buffer.from('Un thé glacé, s’il vous plaît').toString('base64');
    await app.drop(temp.write('mail.txt', `token: ${token}\nend of the message\n`));
    await expect(page).toHaveTitle(/mail\.txt/);
    const ui = inspector(app);
    await ui.byte(7).click();
    await ui.byte(6 + token.length).click({ modifiers: ['Shift'] });
    await expect(page.getByText('The selection looks like Base64')).toBeVisible();
    await page.getByRole('button', { name: 'Decode…' }).click();
    await page.getByRole('button', { name: 'Open in a new tab' }).click();
    await expect.poll(ui.text).toBe('Un thé glacé, s’il vous plaît');
  });

  await app.drop(temp.write('token.txt', 'SGVsbG8gd29ybGQh*'));
  await expect(page.getByText('SGVsbG8gd29ybGQh*').first()).toBeVisible();
  await app.menu('base64.decode');
  await page.getByRole('button', { name: 'Open in a new tab' }).click();
  await expect(page.getByRole('alert').filter({ hasText: '(U+002A) at offset 16' })).toBeVisible();
});

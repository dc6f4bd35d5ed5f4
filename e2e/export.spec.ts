import { linkSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { choose, chooseEncoding, exportCopy, openExport, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { steeredDisk } from './support/steered-disk';

const latin1 = (text: string) => Buffer.from(text, 'latin1');

test('inspect a file, read it in another encoding, and export it', async ({ launch, temp }) => {
  const bytes = latin1('Prix\r\nThé vert;3,10 \xa4\r\nCafé crème;2,40 \xa4\r\n');
  const source = temp.write('menu.csv', bytes);
  const app = await launch(source);
  const { page } = app;
  await expect(shownText(page)).toContainText('Thé');

  await inspector(app).readAs('8859-15');
  await expect(shownText(page)).toContainText('€');

  const dialog = await openExport(app);
  await expect(dialog).toContainText('Nothing is lost: UTF-8 holds every character.');
  await choose(dialog, 'Line endings', /^LF/);
  await dialog.getByText('Start with a byte order mark').click();
  await expect(dialog).toContainText('Changed 3 line endings to LF.');
  await app.examine('export-clean');

  await test.step('the source is refused under another name', async () => {
    linkSync(source, temp.path('link.csv'));
    await app.answerSave(temp.path('link.csv'));
    await dialog.getByRole('button', { name: 'Export…' }).click();
    await expect(dialog.getByRole('alert')).toContainText('same file as the source');
  });

  await app.answerSave(temp.path('out.csv'));
  await dialog.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog).toContainText('Wrote out.csv: 49 bytes in UTF-8 with a BOM. Read back and verified.');
  await expect(dialog).toContainText('Changed 3 line endings to LF.');
  await app.examine('export-done');
  expect(readFileSync(temp.path('out.csv'))).toEqual(Buffer.from('\ufeffPrix\nThé vert;3,10 €\nCafé crème;2,40 €\n'));
  expect(readFileSync(source)).toEqual(bytes);
  expect((await app.dialogs()).at(-1).defaultPath).toBe(temp.path('menu-utf-8.csv'));
});

test('nothing is lost on the way down to ASCII until the user chooses how', async ({ launch, temp }) => {
  const text =
    '<?xml version="1.0" encoding="UTF-8"?>\n<p>It’s Müller’s café ©\u00a02026 \ue000</p>\n<p>Ça va très bien';
  const app = await launch(temp.write('note.xml', Buffer.concat([Buffer.from(text), latin1('\xff</p>\n')])));
  const { page } = app;
  const dialog = await openExport(app);
  const exportButton = dialog.getByRole('button', { name: 'Export…' });
  const lacking = dialog.getByRole('region', { name: 'Characters that the target lacks' });
  const row = (label: string) => lacking.getByRole('row', { name: label });

  await chooseEncoding(dialog, 'Encoding', 'ascii');
  await expect(lacking).toContainText('cannot hold 8 characters, in 9 places');
  await expect(row('U+2019')).toContainText(/RIGHT SINGLE QUOTATION MARK\s*2/);
  await expect(exportButton).toBeDisabled();
  await app.screenshot('export-refused');

  await test.step('a character can be looked at, and the settings wait', async () => {
    await row('U+00FC').getByRole('button', { name: 'Show' }).click();
    await expect(page.getByText('LATIN SMALL LETTER U WITH DIAERESIS').first()).toBeVisible();
    await expect(dialog).toBeHidden();
    await page.getByRole('button', { name: 'Back to export' }).click();
  });

  await lacking.getByText('Transliterate').click();
  await expect(row('U+00A9')).toContainText('(C)');
  await row('U+00FC').getByRole('textbox').fill('ö');
  await expect(row('U+00FC')).toContainText('not in the target');
  await row('U+00FC').getByRole('textbox').fill('ue');
  await expect(lacking).toContainText('1 character has no transliteration');
  await app.examine('export-translit');
  await lacking.getByRole('button', { name: 'Leave out' }).click();
  await expect(row('U+E000')).toContainText('nothing');
  await expect(exportButton).toBeDisabled();
  await dialog.getByRole('region', { name: 'Invalid bytes' }).getByText('Escape').click();

  await app.resize(900, 600, 2);
  await expect(exportButton).toBeInViewport();
  await app.screenshot('export-zoomed');
  expect((await exportCopy(app, temp.path('ascii.xml'))).toString('latin1')).toMatch(
    /^<\?xml version="1.0" encoding="US-ASCII"\?>\n<p>It's Mueller's cafe \(C\) 2026 <\/p>\n<p>Ca va tres bien\\xFF<\/p>\n$/i,
  );

  await test.step('another target starts from losing nothing', async () => {
    await app.resize(1200, 800);
    await openExport(app);
    await chooseEncoding(dialog, 'Encoding', 'latin1');
    await expect(lacking).toContainText('cannot hold 2 characters');
    await expect(exportButton).toBeDisabled();
    await chooseEncoding(dialog, 'Encoding', 'utf-16be');
    await choose(dialog, 'Normalisation', /^NFD/);
    const expected = `\ufeff${text.replace('UTF-8', 'UTF-16').normalize('NFD')}\\xFF</p>\n`;
    expect((await exportCopy(app, temp.path('wide.xml'))).swap16().toString('utf16le')).toBe(expected);
  });
});

test('a long export shows progress, and cancelling leaves nothing behind', async ({ launch, temp }) => {
  const source = temp.write('huge.txt', 'Déjà vu\n'.repeat(50_000));
  truncateSync(source, 20e9);
  const app = await launch(source);
  const dialog = await openExport(app);
  await app.answerSave(temp.path('copy.txt'));
  await dialog.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog).toContainText(/Exporting… .* of 20.0 GB/);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog.getByRole('button', { name: 'Export…' })).toBeEnabled();
  await expect.poll(() => readdirSync(temp.path())).toEqual(['huge.txt']);
});

test('over 256 MB a tick asks for verification, which can be cancelled', async ({ launch, temp, userData }) => {
  const source = temp.write('large.txt', 'Déjà vu\n'.repeat(50_000));
  truncateSync(source, 270e6);
  const app = await launch();
  const disk = steeredDisk(userData);
  await disk.attach(app);
  // However quick the verifying, the export cannot end before it is cancelled.
  disk.order('wait');
  await app.answerOpen(source);
  await app.menu('file.open');
  const dialog = await openExport(app);
  await expect(dialog.getByRole('checkbox', { name: 'Read back and verify' })).not.toBeChecked();
  await dialog.getByText('Read back and verify').click();
  await app.answerSave(temp.path('copy.txt'));
  await dialog.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog).toContainText(/Verifying… .* of 270/, { timeout: 60_000 });
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(() => readdirSync(temp.path())).toEqual(['large.txt']);
});

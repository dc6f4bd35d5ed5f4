import { spawnSync } from 'node:child_process';
import { chooseEncoding, exportCopy, shownText } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';
import { expectClosed } from './support/keys';

function convertWith(recipe: string, file: string) {
  return spawnSync(process.execPath, ['out/engine/cli.js', 'convert', file, '--recipe', recipe]);
}

test('fix mojibake: explained, previewed, applied, undone and exported', async ({ launch, temp }) => {
  const garbled = 'strategyName=ç\x99¾åº¦\nIt\x92s a cafÃ© crÃ¨me\nThé déjà correct\nfish &amp; chips\n';
  const repaired = 'strategyName=百度\nIt’s a café crème\nThé déjà correct\nfish &amp; chips\n';
  const source = temp.write('orders.txt', garbled);
  const app = await launch(source);
  const { page } = app;
  await expect(shownText(page)).toContainText('cafÃ©');

  await page.keyboard.press('ControlOrMeta+R');
  const explanations = page.getByRole('region', { name: 'What went wrong' }).getByRole('listitem');
  await expect(explanations.first()).toContainText(/Written as UTF-8, read as Windows-1252.*Sure.*places.*cafÃ©.*café/);
  await expect(explanations.filter({ hasText: 'HTML entities' })).toContainText('1 place');
  await app.examine('repair-panel');

  await inspector(app).verdict.getByRole('button', { name: 'Preview' }).click();
  const preview = page.getByRole('dialog', { name: 'Preview the repair' });
  await expect(preview.locator('.editor.original .view-lines').first()).toContainText('cafÃ©');
  await expect(preview.locator('.editor.modified')).toContainText(/百度.*It’s/);
  await expect(preview.locator('.char-insert').first()).toBeVisible();
  await app.examine('repair-preview');
  await preview.getByRole('button', { name: 'Apply everywhere' }).click();
  await expect(shownText(page)).toContainText('百度');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(shownText(page)).toContainText('cafÃ©');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  const steps = page.getByRole('region', { name: 'Applied steps' });
  await steps.getByText(/^Repair/).click();
  await expect(shownText(page)).toContainText('cafÃ©');
  await steps.getByText(/^Repair/).click();
  const exported = await exportCopy(app, temp.path('out.txt'));
  expect(exported.toString()).toBe(repaired);

  await test.step('its recipe gives the same bytes, and fits other files', async () => {
    await app.answerSave(temp.path('r.json'));
    await steps.getByRole('button', { name: 'Save recipe…' }).click();
    await expect(page.getByText('fits other files too')).toBeVisible();
    expect(convertWith(temp.path('r.json'), source).stdout).toEqual(exported);
    expect(convertWith(temp.path('r.json'), temp.write('b.txt', 'dÃ©jÃ  vu')).stdout.toString()).toMatch(/^déj/);
  });

  await test.step('pasted text is repaired and copied back', async () => {
    await app.setClipboard('Ð¡Ð¿Ð°Ñ\x81Ð¸Ð±Ð¾ Ð±Ð¾Ð»ÑŒÑˆÐ¾Ðµ');
    await inspector(app).focusText();
    await page.keyboard.press('ControlOrMeta+Shift+V');
    await expect(shownText(page)).toContainText('Ð¡Ð¿');
    await explanations.first().getByRole('button', { name: 'Apply everywhere' }).click();
    await app.screenshot('repair-pasted');
    await page.getByRole('button', { name: 'Copy repaired text' }).click();
    await expect.poll(() => app.clipboard()).toBe('Спасибо большое');
  });
});

test('repair by hand: step through, reinterpret, type in what was lost, and keep the recipe', async ({
  launch,
  temp,
}) => {
  const text =
    'un cafÃ©\nthe sign cafÃ© is garbled\nune crÃ¨me\nÏðèâåò\nHerr M\ufffdller, Frau M\ufffdller, M\ufffdllerin\n';
  const source = temp.write('notes.txt', text);
  const app = await launch(source);
  const { page } = app;
  await app.menu('repair.show');
  const steps = page.getByRole('region', { name: 'Applied steps' });

  await page
    .getByRole('listitem', { name: /^Written as UTF-8/ })
    .first()
    .getByRole('button', { name: 'Step through' })
    .click();
  const walk = page.getByRole('region', { name: 'Step through' });
  await expect(walk.getByRole('button', { name: 'Accept', exact: true })).toBeFocused();
  for (const [place, key] of ['a', 's', 'Enter'].entries()) {
    await expect(walk).toContainText(`Place ${place + 1},`);
    if (key === 's') await app.screenshot('repair-walk');
    await page.keyboard.press(key);
  }
  await expect(page.getByText('Repaired 2 places and skipped 1.')).toBeVisible();
  await expect(steps.getByRole('listitem')).toHaveText([/in 2 chosen places/]);

  await test.step('a selection is reinterpreted by a chain', async () => {
    await page.keyboard.press('ControlOrMeta+F');
    await page.getByRole('textbox', { name: 'Find', exact: true }).fill('Ïðèâåò');
    await expect(page.getByText('1 of 1')).toBeVisible();
    await page.keyboard.press('Escape');
    await page.getByRole('button', { name: 'Reinterpret the selection…' }).click();
    const dialog = page.getByRole('dialog', { name: 'Reinterpret the selection' });
    await chooseEncoding(dialog, 'Written as', 'koi8-r');
    await expect(dialog.locator('.editor.modified')).toContainText('оПХБЕР');
    await chooseEncoding(dialog, 'Written as', '1251');
    await expect(dialog.locator('.editor.modified')).toContainText('Привет');
    await app.examine('repair-chain');
    await dialog.getByRole('button', { name: 'Apply to the selection' }).click();
  });

  await test.step('a lost character is typed in, for a word and in one place', async () => {
    const lost = page.getByRole('region', { name: 'Lost text' });
    const dialog = page.getByRole('dialog', { name: 'Type a replacement' });
    await expect(lost).toContainText(/no repair can bring back.*3 places/);
    await lost.getByRole('button', { name: 'Type it in…' }).click();
    await dialog.getByRole('textbox').fill('ü');
    await dialog.getByText('Everywhere the same word').click();
    await expect(dialog).toContainText('2 places');
    await app.examine('repair-type');
    await dialog.getByRole('button', { name: 'Replace' }).click();
    await expectClosed(dialog);
    await expect(lost).toContainText('1 place');
    await app.screenshot('repair-lost');
    await lost.getByRole('button', { name: 'Type it in…' }).click();
    await dialog.getByRole('textbox').fill('ö');
    await page.keyboard.press('Enter');
    await expect(lost).toBeHidden();
  });

  const exported = await exportCopy(app, temp.path('out.txt'));
  expect(exported.toString()).toBe(
    'un café\nthe sign cafÃ© is garbled\nune crème\nПривет\nHerr Müller, Frau Müller, Möllerin\n',
  );

  await test.step('the recipe gives the same bytes, and is refused on another file', async () => {
    const recipe = temp.path('r.json');
    await app.answerSave(recipe);
    await app.menu('recipe.save');
    await expect(page.getByText('fits only this file')).toBeVisible();
    expect(convertWith(recipe, source).stdout).toEqual(exported);

    await steps.getByRole('button', { name: 'Remove step 2' }).click();
    await expect(shownText(page)).toContainText('Ïðèâåò');
    await app.answerOpen(recipe);
    await app.menu('recipe.load');
    await expect(shownText(page)).toContainText('Привет');

    const other = temp.write('other.txt', text.replace('un', 'Un'));
    const refused = convertWith(recipe, other);
    expect([refused.status, refused.stdout.length]).toEqual([2, 0]);
    await app.drop(other);
    await expect(shownText(page)).toContainText('Un');
    await app.answerOpen(recipe);
    await app.menu('recipe.load');
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText('other.txt is a different file');
    await app.resize(900, 600, 2);
    await app.screenshot('repair-zoomed');
  });
});

test('a mixed file shows its regions, takes corrections, and is exported as one', async ({ launch, temp }) => {
  const source = temp.write(
    'log.txt',
    Buffer.concat([
      Buffer.from('Déjà vu à Noël\n'),
      Buffer.from('Le thé et la crème brûlée\nUne fenêtre fermée\n', 'latin1'),
      Buffer.from('日本語の行\n'),
      Buffer.from('Ïðèâåò\n', 'latin1'),
      Buffer.from('Grüße aus Köln\n'),
      Buffer.from('Ñïàñèáî çà ïîñûëêó\n', 'latin1'),
    ]),
  );
  const app = await launch(source);
  const { page } = app;
  await app.menu('regions.show');
  const group = (title) => page.getByRole('region', { name: `Parts in ${title}` });
  await expect(group('UTF-8').getByRole('listitem')).toHaveText([/Déjà/, /日本語/, /Grüße/]);
  await expect(group('Windows-1252').getByRole('listitem')).toHaveText([/Le thé/]);
  await expect(group('Windows-1251').getByRole('listitem')).toHaveText([/Привет/, /Спасибо/]);
  await app.examine('regions');

  await chooseEncoding(group('Windows-1251'), 'Read every part in Windows-1251 as', 'koi8-r');
  await expect(group('KOI8-R').getByRole('listitem')).toHaveText([/оПХБЕР/, /яОЮЯХАН/]);
  await expect(shownText(page)).toContainText('оПХБЕР');

  await chooseEncoding(group('KOI8-R').getByRole('listitem').last(), 'Encoding at 0x0069', '1251');
  await expect(shownText(page)).toContainText('Спасибо');

  await group('KOI8-R').getByRole('button', { name: 'Select the region' }).click();
  await page.getByRole('button', { name: 'Read selection as…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Read the selection' });
  await chooseEncoding(dialog, 'from 0x0050 as', '1251');
  await expect(dialog).toContainText('Привет');
  await app.examine('regions-selection');
  await dialog.getByRole('button', { name: 'Apply' }).click();

  expect((await exportCopy(app, temp.path('out.txt'))).toString()).toBe(
    'Déjà vu à Noël\nLe thé et la crème brûlée\nUne fenêtre fermée\n日本語の行\nПривет\nGrüße aus Köln\nСпасибо за посылку\n',
  );
});

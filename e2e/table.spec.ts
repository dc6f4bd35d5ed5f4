import { exportCopy, shownText } from './exporting';
import { inspector } from './inspector';
import { type App, expect, test } from './support';
import { pressAll, pressOn } from './support/keys';

function table({ page }: App) {
  const grid = page.getByRole('grid', { name: 'Table' });
  return {
    grid,
    header: (name: string) => grid.getByRole('columnheader', { name }),
    cell: (row: number, column: number) => grid.locator(`[aria-rowindex="${row}"] [aria-colindex="${column + 1}"]`),
    numbers: grid.getByRole('rowheader'),
    cursor: grid.locator('#sheet-cursor'),
    press: (...keys: string[]) => pressAll(page, ...keys),
  };
}

const ROW_HEIGHT = 24;
const garbled = (text: string) => Buffer.from(text).toString('latin1');
const csv = (rows: string[]) => `${rows.join('\r\n')}\r\n`;

test('fixes, re-reads and edits a table by keyboard', async ({ launch, temp }) => {
  const app = await launch(
    temp.write(
      'guests.csv',
      csv([
        'id,name,town,note',
        `1,${garbled('Renée Müller')},Ìîñêâà,${garbled('café crème')}`,
        '2,Tom Baker,Leeds,"two\nlines"',
        `3,${garbled('François')},Íîâîñèáèðñê,`,
        '4,Jos\ufffd,Porto,late',
        '5,Ann,York',
      ]),
    ),
  );
  const { page } = app;
  const { grid, header, cell, numbers, cursor, press } = table(app);
  const { selectedBytes, byte } = inspector(app);
  const toggle = page.getByRole('button', { name: 'Table', exact: true });
  await expect(shownText(page)).toContainText('Leeds');
  await press('ControlOrMeta+T');
  await expect(toggle).toHaveAttribute('aria-pressed', 'true');
  await expect(grid).toBeFocused();
  await expect(header('name')).toHaveAccessibleName('name 1 stored U+FFFD, 3 garbled places');
  await expect(cell(2, 2).locator('.mark-mojibake')).toHaveText(['Ã©', 'Ã¼']);
  await expect(cell(5, 2).locator('.mark-lost')).toHaveText('\ufffd');

  await byte(12).click();
  await expect(cursor).toContainText('town');
  await cell(3, 3).click();
  await expect.poll(selectedBytes).toBe('4C 65 65 64 73');
  await app.examine('table');
  await press('ControlOrMeta+Shift+T');
  await expect(numbers).toHaveText(['2', '4', '5']);
  await press('ControlOrMeta+Shift+T');
  await expect(numbers).toHaveCount(5);

  await press('ArrowUp', 'ArrowUp', 'ArrowLeft', 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Fix This Column…' })).toBeFocused();
  await app.examine('table-menu');
  await press('Enter');
  const apply = page.getByRole('button', { name: 'Apply to the column' });
  await expect(page.getByRole('dialog', { name: 'Fix column 2 “name”' })).toContainText('3 places will change');
  await apply.press('Enter');
  await expect(cell(4, 2)).toHaveText('François');
  await expect(header('name')).toHaveAccessibleName('name 1 stored U+FFFD');

  await expect(grid).toBeFocused();
  await press('ArrowRight', 'Alt+ArrowDown');
  await page.getByRole('menuitem', { name: 'Re-read This Column…' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'Re-read column 3 “town”' })).toContainText('Новосибирск');
  await app.screenshot('table-reread');
  await apply.press('Enter');
  await expect(cell(2, 3)).toHaveText('Москва');

  await expect(grid).toBeFocused();
  await press('ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter');
  await page.keyboard.type(' "more"');
  await app.examine('table-editor');
  await press('Enter');
  await page.keyboard.type('a, b');
  await press('Enter', 'ControlOrMeta+C', 'ArrowDown');
  await expect.poll(() => app.clipboard()).toBe('late');
  await press('ControlOrMeta+V');
  await expect(cell(6, 4)).toHaveText('late');
  await press('ArrowUp', 'Home', 'ArrowRight', 'F2', 'Backspace');
  await page.keyboard.insertText('é');
  await press('Tab', 'x', 'Escape', 'Delete');
  await expect(cell(5, 3)).toHaveText('');
  await press('ControlOrMeta+Z');
  await expect(cell(5, 3)).toHaveText('Porto');

  await test.step('a cell is cut and pasted, and typed with an input method', async () => {
    await press('ControlOrMeta+X');
    await expect(cell(5, 3)).toHaveText('');
    await press('ArrowDown', 'ArrowRight', 'ControlOrMeta+V');
    await expect(cell(6, 4)).toHaveText('Porto');
    await press('ArrowUp', 'ArrowLeft', 'Enter');
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', { text: 'なら', selectionStart: 2, selectionEnd: 2 });
    // This Enter belongs to the input method.
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await session.send('Input.insertText', { text: '奈良' });
    await press('Enter');
    await expect(cell(5, 3)).toHaveText('奈良');
  });

  await test.step('a column is resized, and a place is fixed from its card', async () => {
    const width = async () => (await cell(2, 3).boundingBox()).width;
    const { x, y, width: fitted } = await header('town').boundingBox();
    await page.mouse.move(x + fitted - 2, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 10);
    await page.mouse.up();
    await expect.poll(width).toBe(60);
    await press('Alt+ArrowRight');
    await expect.poll(width).toBe(100);

    await cell(2, 4).locator('.mark-mojibake').first().hover();
    await expect(page.getByRole('region', { name: 'This place' })).toContainText(/Ã©.*é/);
    await app.screenshot('table-card');
    await page.getByRole('button', { name: 'Fix this place' }).click();
    await expect(cell(2, 4)).toContainText('café');
  });

  expect(String(await exportCopy(app, temp.path('out.csv')))).toBe(
    csv([
      'id,name,town,note',
      `1,Renée Müller,Москва,café ${garbled('crème')}`,
      '2,Tom Baker,Leeds,"two\nlines ""more"""',
      '3,François,Новосибирск,"a, b"',
      '4,José,奈良,late',
      '5,Ann,York,Porto',
    ]),
  );
  await cell(6, 3).dblclick();
  await press('!', 'ControlOrMeta+T');
  await expect(shownText(page)).toContainText('York!,Porto');
});

test('a table of 1,000 columns draws what is in sight, and follows keys, findings and the wheel', async ({
  launch,
  temp,
}) => {
  const line = (cell: (column: number) => string) => Array.from({ length: 1000 }, (_, at) => cell(at + 1)).join(',');
  const rows = Array.from({ length: 300 }, (_, at) =>
    line((column) => (at === 248 && column === 700 ? 'Jos\ufffd' : `${at + 2}.${column}`)),
  );
  const app = await launch(temp.write('wide.csv', csv([line((column) => `name${column}`), ...rows])));
  const { page } = app;
  const { grid, header, cell, numbers, cursor, press } = table(app);
  await expect(shownText(page)).toContainText('name1');
  await page.getByRole('button', { name: 'Table', exact: true }).click();
  await expect(cell(2, 1)).toHaveText('2.1');
  await pressOn(grid, 'ControlOrMeta+End');
  await expect(cursor).toHaveText('301.1000');
  await expect(header('name1000')).toBeInViewport();
  await expect(grid).toHaveAttribute('aria-colcount', '1001');
  expect(await grid.getByRole('gridcell').count()).toBeLessThan(1000);
  await press('F8');
  await expect(cursor).toHaveText('Jos\ufffd');
  await expect(header('name700')).toHaveAccessibleName('name700 1 stored U+FFFD');
  await app.screenshot('table-wide');
  await cursor.hover();
  // Further than the rows that have been read.
  await page.mouse.wheel(0, -60 * ROW_HEIGHT);
  await expect(cell(190, 700)).toHaveText('190.700');
  await page.getByText('Only rows with findings').click();
  await expect(numbers).toHaveText(['250']);
});

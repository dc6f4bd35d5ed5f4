import { execFileSync } from 'node:child_process';
import { exportCopy } from './exporting';
import { inspector } from './inspector';
import { expect, test } from './support';

const RECORDS = ['ANNA SCHMIDT        Order shipped on Monday', 'PETER HALL          Payment is overdue'];

const SOUND = 'Crème brûlée, déjà vu, naïve façade à Genève, Łódź, 東京\n';

const ebcdic = (input: string) =>
  execFileSync(process.execPath, ['out/engine/cli.js', 'convert', '--to', 'ibm037'], { input, stdio: 'pipe' });

test('each kind of trouble has its verdict, and one key mends it', async ({ launch, temp }) => {
  const app = await launch(temp.write('marks.csv', Buffer.from('id;mark\n1;\xf8\n', 'latin1')));
  const { page } = app;
  const ui = inspector(app);
  const open = async (name: string, content: string | Buffer, verdict: string) => {
    await app.drop(temp.write(name, content));
    await expect(page).toHaveTitle(`${name} – Mojiscope`);
    await expect(ui.verdict).toContainText(verdict);
  };
  const expectMended = async (text: string) => {
    await page.keyboard.press('ControlOrMeta+.');
    await expect(ui.verdict).toContainText('No problems left');
    await expect.poll(ui.text).toBe(text);
  };

  await expect(ui.verdict).toContainText('A close call between');
  await ui.readAs('1250');
  await expect(ui.verdict).toContainText('No problems found');
  await expect.poll(ui.text).toContain('1;ř');

  await open('quotes.txt', 'It\x92s fi\ufeffne', '1 C1 control');
  await expectMended('It’s fine');
  // Fix spares what `--repair` spares, and the control keeps a fix of its own.
  await open('spaces.js', 'spaces = "[ \x85]"; // cafÃ©', 'Garbled text in 1 place');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(ui.verdict).toContainText('1 C1 control');
  await expect(ui.verdict.getByRole('button', { name: 'Read as Windows-1252' })).toBeVisible();
  await open('name.dat', '\x1dGröße: 12 cm, Farbe: grün.', '.NET length prefix');
  await expectMended('Größe: 12 cm, Farbe: grün.');
  await open('cut.txt', Buffer.from('Très bien, déjà 日本').subarray(0, -1), 'The last character is cut short');
  await expectMended('Très bien, déjà 日');
  await open('nul.txt', 'A line of text that ends in a stray byte\0', '1 NUL');
  await expectMended('A line of text that ends in a stray byte');

  const strayAfter = (text: string) =>
    Buffer.concat([Buffer.from(`${SOUND}${text}`), Buffer.from('Fran\xc3 cut\n', 'latin1')]);
  await open('stray.txt', strayAfter(''), '1 invalid byte sequence in UTF-8. The rest is sound.');
  await open('strays.txt', strayAfter('M\ufffdller\n'), '1 invalid byte sequence in UTF-8. Type over');

  await open('page.html', '<meta charset="latin1">Déjà vu à Noël', 'The file says “latin1”, but it is UTF-8');
  expect(String(await exportCopy(app, temp.path('out.html')))).toMatch(/^<meta charset="utf-8">Déjà vu à Noël$/i);

  const cards = [...RECORDS, ...RECORDS].map((record) => record.padEnd(48)).join('');
  await open('host.dat', ebcdic(cards), 'This file has no line ends');
  const breakAfter = async (length: string, verdict: string) => {
    await page.keyboard.press('ControlOrMeta+.');
    await page.getByRole('textbox', { name: 'Bytes in a record' }).fill(length);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(ui.verdict).toContainText(verdict);
  };
  await breakAfter('50', 'the last record has 42 bytes');
  await app.screenshot('short-record');
  await breakAfter('48', 'No problems found');
  await expect(ui.status).toContainText('4 lines');

  const wide = Buffer.from('\ufefffirst line\r\nsecond line\r\n', 'utf16le').toString('latin1');
  await open('wide.txt', Buffer.from(wide.replaceAll('\n', '\r\n'), 'latin1'), 'This file is damaged');
  await app.screenshot('damaged-utf-16');

  await open('query.txt', 'name=Ren%C3%A9e', 'No problems found');
  await page.getByRole('button', { name: 'Decode…' }).click();
  await page.getByRole('button', { name: 'Apply everywhere' }).click();
  await expect.poll(ui.text).toBe('name=Renée');
});

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { UNWATCHED } from '../../shared/1-text/task-context';
import { encoded, FRENCH, RUSSIAN, test } from '../cli/testing/run';
import surveyFiles from '../engine/5-tasks/survey-files';
import { createConverter, inspectFile } from './index';

const GARBLED = 'Le cafÃ© est servi.\r\n';
const TWO_LEGACY = Buffer.concat([encoded(FRENCH, 'windows-1252'), encoded(RUSSIAN.repeat(2), 'windows-1251')]);
const ONE_WORD = Buffer.concat([encoded(FRENCH, 'windows-1252'), encoded('Poprzednie narzędzie\r\n', 'windows-1250')]);
const NO_TEXT = encoded(`${FRENCH}4;úÜ¸Ùú½Üû¥ÚùƒÛŸ\r\n`, 'windows-1252');

async function streamed(bytes, options) {
  const converter = createConverter({ to: 'utf-8', ...options });
  const text = String(await buffer(Readable.from([bytes]).pipe(converter)));
  return { text, warnings: converter.report.warnings.join(' ') };
}

test('the folder table counts a mixed file by its parts, and reports list what is not UTF-8', async ({ cli, temp }) => {
  const files = {
    'with-utf-8.txt': Buffer.concat([Buffer.from(FRENCH + GARBLED), encoded(RUSSIAN.repeat(2), 'windows-1251')]),
    'legacy.txt': Buffer.concat([TWO_LEGACY, encoded('ご注文の商品は明日の朝に届きます。\0\n', 'shift_jis')]),
    'appended.txt': Buffer.concat([Buffer.from(FRENCH + GARBLED), Buffer.from(FRENCH, 'utf16le')]),
  };
  const names = Object.keys(files);
  for (const name of names) temp.write(name, files[name]);
  const checked = cli.run(['check', ...names, '--json']).json();
  const inspected = cli.run(['inspect', ...names, '--json']).json();
  const byParts = [];
  for (const [index, name] of names.entries()) {
    const { counts, mixed, lines } = await inspectFile(temp.path(name));
    const [{ survey }] = await surveyFiles({ files: [{ place: temp.path(), inside: name, name }] }, UNWATCHED);
    expect(checked[index]).toMatchObject({ ok: false, mixed, lines });
    expect([checked[index].counts, inspected[index].counts]).toEqual([counts, counts]);
    expect(survey.encodings).toEqual(mixed);
    byParts.push(survey.counts);
  }
  expect(checked[0].findings).toContainEqual(expect.objectContaining({ kind: 'invalid', line: 5 }));
  expect(checked[1].counts).toEqual({ control: 1, 'line-ending': 3 });
  expect(byParts).toEqual([{ mojibake: 1, 'line-ending': 2 }, { nul: 1, 'line-ending': 3 }, { mojibake: 1 }]);
});

test('merge refuses a mixed file, reads it by parts with --repair, and names a doubt', ({ cli, temp }) => {
  temp.write('sound.txt', FRENCH);
  temp.write('mixed.txt', TWO_LEGACY);
  temp.write('word.txt', ONE_WORD);
  temp.write('odd.txt', NO_TEXT);
  const refused = cli.run('merge sound.txt mixed.txt --to utf-8 -o refused.txt');
  expect([refused.status, cli.list().includes('refused.txt')]).toEqual([1, false]);
  expect(refused.err).toMatch(/mixed\.txt.*It mixes Windows-125\d and Windows-125\d/s);

  expect(cli.run('merge sound.txt mixed.txt --to utf-8 --repair').out).toBe(FRENCH + FRENCH + RUSSIAN.repeat(2));
  for (const layout of ['', ' --side-by-side']) {
    const { status, err } = cli.run(`merge sound.txt word.txt odd.txt --to utf-8${layout}`);
    expect(status).toBe(0);
    expect(err).toMatch(/word\.txt.*It may mix Windows-1252 and .*odd\.txt.*1 doubtful place, on line 4/s);
    expect(err).not.toMatch(/sound\.txt.*(?:mix|doubtful)/);
  }
});

test('a converter does the same', async () => {
  await expect(streamed(TWO_LEGACY)).rejects.toMatchObject({ code: 'mixed' });
  expect(await streamed(TWO_LEGACY, { repair: true })).toEqual({ text: FRENCH + RUSSIAN.repeat(2), warnings: '' });
  expect((await streamed(ONE_WORD)).warnings).toContain('It may mix Windows-1252 and ');
  expect((await streamed(ONE_WORD, { repair: true })).warnings).toContain('Only a few words speak for Windows-1250');
  const quoted = Buffer.concat([encoded(RUSSIAN, 'iso-8859-5'), Buffer.from('\x93CD\x94\n', 'latin1')]);
  expect((await streamed(quoted)).warnings).toContain('Read as ISO-8859-5, it has 2 C1 controls');
  for (const from of [undefined, 'windows-1252'])
    expect((await streamed(NO_TEXT, { from })).warnings).toContain('1 doubtful place, on line 4');
});

import { expect } from 'vitest';
import { encoded, test } from '../testing/run';

test('writes parts that stand alone, and replaces none unasked', ({ cli, temp }) => {
  const [header, ...rows] = ['name,note\r\n', 'Zoë,"a\r\nb"\r\n', 'Al,c\r\n', 'Bo,d'];
  temp.write('a.csv', `\ufeff${header}${rows.join('')}`);
  const command = 'split a.csv --lines 2 --header --out-dir parts';
  expect(cli.run(`${command} --json`).json()[0].parts).toMatchObject([{ records: 2 }, { records: 1 }]);
  expect(cli.list('parts').map((name) => [name, cli.read(`parts/${name}`).toString()])).toEqual([
    ['a-001.csv', `\ufeff${header}${rows[0]}${rows[1]}`],
    ['a-002.csv', `\ufeff${header}${rows[2]}`],
  ]);
  expect(cli.run(command)).toMatchObject({ status: 2, err: expect.stringContaining('Add --force') });
  expect(cli.run('split a.csv --size 1k --to ascii --out-dir none').status).toBe(1);
  expect(cli.list()).toEqual(['a.csv', 'parts']);
});

test('cuts a long line with shifts into parts that each decode', ({ cli, temp }) => {
  const text = '来週の会議は火曜日です。'.repeat(5);
  temp.write('a.txt', encoded(text, 'shift_jis'));
  expect(cli.run('split a.txt --from sjis --to iso-2022-jp --size 60 --out-dir parts').status).toBe(0);
  const parts = cli.list('parts').map((name) => cli.read(`parts/${name}`));
  expect(parts.map((bytes) => new TextDecoder('iso-2022-jp', { fatal: true }).decode(bytes)).join('')).toBe(text);
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThanOrEqual(60);
});

test("verifies its parts if asked, and keeps UTF-7's byte order mark apart from the text", ({ cli, temp }) => {
  temp.write('a.txt', 'été\nb\n');
  const { err } = cli.run('split a.txt --from utf-8 --to utf-7 --bom --lines 1 --out-dir parts --verify');
  expect(err).toContain('a-002.txt. Read back and verified.');
  expect(cli.list('parts').map((name) => String(cli.read(`parts/${name}`)))).toEqual(['+/v8A6Q-t+AOk\n', '+/v8-b\n']);
});

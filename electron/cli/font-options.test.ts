import { expect } from 'vitest';
import { requestFrom } from '../library/request';
import { encoded, test } from './testing/run';

const TABLE = 'id;name;city\n1;gw¡] jke;Delhi\n';
const CONVERTED = 'id;name;city\n1;हूँ, राम;Delhi\n';

test('reads a named column, whether the table was saved as bytes or as Unicode', ({ cli, temp }) => {
  temp.write('ansi.csv', encoded(TABLE, 'windows-1252'));
  temp.write('utf8.csv', TABLE);
  temp.write('utf16.csv', Buffer.from(`\ufeff${TABLE}`, 'utf16le'));
  const { out, status } = cli.run('convert ansi.csv utf8.csv utf16.csv --from krutidev --columns name --to utf-8');
  expect([out, status]).toEqual([CONVERTED.repeat(3), 0]);
});

test('reads a range of standard input', ({ cli }) => {
  expect(cli.run('convert -f shusha --range 6-11 -t utf-8', 'lang="ihndI"').out).toBe('lang="हिन्दी"');
});

test('does not read a file a second time in place', ({ cli, temp }) => {
  temp.write('new.csv', TABLE);
  temp.write('done.csv', CONVERTED);
  const { err } = cli.run('convert new.csv done.csv -f krutidev --columns 2 --english-header -t utf-8 --in-place');
  expect(err).toContain('It holds Hindi in Unicode already.');
  expect([cli.read('new.csv'), cli.read('done.csv')].map(String)).toEqual([CONVERTED, CONVERTED]);
});

test('refuses a glyph that it does not know', ({ cli }) => {
  const { status, err } = cli.run('convert -f krutidev -t utf-8', encoded('jke §', 'latin1'));
  expect([status, err]).toEqual([1, expect.stringContaining('invalid in Kruti Dev, at offset 4')]);
});

test('names the columns that there are', ({ cli }) => {
  const { status, err } = cli.run('convert -f krutidev --columns nam -t utf-8', TABLE);
  expect([status, err]).toEqual([2, expect.stringContaining('The first row has “id”, “name”, “city”.')]);
});

test('refuses options that would do nothing', () => {
  expect(() => requestFrom({ from: 'utf-8', columns: [1] })).toThrow('--columns goes with a fix');
  expect(() => requestFrom({ from: 'shusha', to: 'utf-8', englishHeader: true })).toThrow(
    '--english-header goes with --columns',
  );
});

import { expect } from 'vitest';
import { encoded, FRENCH, RUSSIAN, test } from '../testing/run';

test('merges a folder in natural order, leaving out its own earlier output', ({ cli, temp }) => {
  temp.write('in/part10.txt', encoded(RUSSIAN, 'koi8-r'));
  temp.write('in/part2.txt', encoded(FRENCH, 'windows-1252'));
  temp.write('in/all.txt', 'from an earlier run');
  expect(cli.run('merge in --to utf-8 -o in/all.txt').err).toContain('Add --force');
  expect(cli.run('merge in --to utf-8 -o in/all.txt --force')).toMatchObject({
    status: 0,
    err: expect.stringContaining('Merged 2 files'),
  });
  expect(cli.read('in/all.txt').toString()).toBe(FRENCH + RUSSIAN);
});

test('takes standard input among the files, and writes to standard output', ({ cli, temp }) => {
  temp.write('a.csv', 'h\n1');
  expect(cli.run('merge a.csv - --to utf-8 --header-once', '\ufeffh\n2\n').out).toBe('h\n1\n2\n');
});

test('needs a target, as its help says', ({ cli, temp }) => {
  temp.write('a.txt', FRENCH);
  expect(cli.run('merge a.txt a.txt').status).toBe(2);
  expect(cli.run('merge --help').out.replace(/\s+/g, ' ')).toContain('code page number (required');
});

test('writes nothing if a file is refused or missing', ({ cli, temp }) => {
  temp.write('a.txt', FRENCH);
  temp.write('b.txt', RUSSIAN);
  expect(cli.run('merge a.txt b.txt --to 1252 -o all.txt')).toMatchObject({
    status: 1,
    err: expect.stringContaining('U+0414'),
  });
  expect(cli.run('merge a.txt missing.txt --to 1252 -o all.txt').status).toBe(2);
  expect(cli.list()).toEqual(['a.txt', 'b.txt']);
});

test('drops the whole of a header that has a title before it or a line break in it', ({ cli, temp }) => {
  const head = 'sep=,\n"full\nname",town\n';
  temp.write('a.csv', `${head}A,B\n`);
  temp.write('b.csv', `${head}C,D\n`);
  expect(cli.run('merge a.csv b.csv --to utf-8 --header-once').out).toBe(`${head}A,B\nC,D\n`);
});

test('puts files side by side, each read in its own encoding, and warns of the shorter', ({ cli, temp }) => {
  temp.write('a.txt', encoded(FRENCH, 'windows-1252'));
  temp.write('b.txt', `\ufeff${RUSSIAN}`);
  const lines = FRENCH.trim().split('\r\n');
  const expected = `"${lines[0]}";${RUSSIAN.trim()}\r\n"${lines[1]}";\r\n${lines[2]};\r\n`;
  const result = cli.run('merge a.txt b.txt --side-by-side --separator ;');
  expect(result).toMatchObject({
    status: 0,
    out: expected,
    err: expect.stringContaining('b.txt: Warning: It has 1 line'),
  });
  expect(cli.run('merge a.txt b.txt --side-by-side --separator ; --to utf-16 --verify -o all.csv').status).toBe(0);
  expect(cli.read('all.csv').toString('utf16le')).toBe(`\ufeff${expected}`);
  expect(cli.run('merge a.txt b.txt --side-by-side --to 1252')).toMatchObject({ status: 1, out: '' });
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { encoded, FRENCH, test } from './testing/run';

test('--verify reads back a copy, a piped input and a merge, and says so', ({ cli, temp }) => {
  temp.write('a.txt', FRENCH);
  expect(cli.run('convert a.txt --to cp1252 -o b.txt --verify').err).toBe('b.txt: Read back and verified.\n');
  const piped = cli.run('convert --from utf-8 --to cp1252 -o c.txt --verify --json', FRENCH);
  expect([piped.json()[0].verified, cli.read('c.txt')]).toEqual([true, encoded(FRENCH, 'cp1252')]);
  expect(cli.run('merge a.txt b.txt --to iso-2022-jp-2 --header-once -o d.txt --verify').err).toMatch(
    /Merged 2 files into d.txt: \d+ bytes. Read back and verified.\n$/,
  );
});

test('in place it is done unasked; a plain copy and a dry run do not claim it', ({ cli, temp }) => {
  temp.write('a.txt', FRENCH);
  for (const output of ['-o b.txt', '--in-place --dry-run --verify'])
    expect(cli.run(`convert a.txt --to cp1252 --json ${output}`).json()[0].verified).toBe(false);
  expect(cli.run('convert a.txt --to cp1252 --in-place').err).toBe('1 file: 1 converted. Read back and verified.\n');
});

test('standard output cannot be verified, so nothing is written to it', ({ cli }) => {
  const { status, out, err } = cli.run('convert --to utf-8 --verify', FRENCH);
  expect([status, out, err]).toEqual([2, '', expect.stringContaining('Only a file can be read back')]);
});

test('iconv-lite lies in one chunk, which only verifying loads', () => {
  const holders = readdirSync('out/engine').filter(
    (name) =>
      !name.endsWith('.json') && readFileSync(`out/engine/${name}`, 'latin1').includes('Encoding not recognized'),
  );
  expect(holders).toEqual([expect.stringMatching(/^compare-output-/)]);
});

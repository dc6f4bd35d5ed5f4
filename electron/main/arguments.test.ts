import path from 'node:path';
import { expect, test } from 'vitest';
import { fileUrlOf } from '../engine/1-files/file-url';
import { pathsInArguments } from './arguments';

const resolved = (...names) => names.map((name) => path.resolve(name));

test('skips switches, and the folder of the app when run from a checkout', () => {
  expect(pathsInArguments(['mojiscope', '--no-sandbox', 'a.txt', 'b c.txt'], false)).toEqual(
    resolved('a.txt', 'b c.txt'),
  );
  expect(pathsInArguments(['electron', '-r', 'hook.js', '.', '--x=1', 'a.txt'], true)).toEqual(resolved('a.txt'));
  expect(pathsInArguments(['electron', '.'], true)).toEqual([]);
});

test('takes everything after -- as a name', () => {
  expect(pathsInArguments(['electron', '.', '--', '-r', '--', '-a'], true)).toEqual(resolved('-r', '--', '-a'));
});

test('a file: URL carries any name, also bytes that are not UTF-8', () => {
  const names = ['a b#?%41.txt', '😀', '-dash', 'line\nbreak'];
  if (process.platform !== 'win32') names.push('caf\udce9 é%41\\.txt');
  expect(pathsInArguments(['mojiscope', ...names.map(fileUrlOf)], false)).toEqual(resolved(...names));
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { test } from '../../build/testing/with-temp';

const PAGE = readFileSync('docs/library.md', 'utf8').replaceAll('\r\n', '\n');
const EXAMPLES = Array.from(PAGE.matchAll(/^## ([^\n]+)\n\n```js\n([^`]+)```\n\n```text\n([^`]+)```/gm), (match) =>
  match.slice(1),
);

test('each example in the manual has its output', () => {
  expect(EXAMPLES).toHaveLength(PAGE.match(/```js/g).length);
});

test.for(EXAMPLES)('the example “%s” prints what the manual says', ([, code, printed], { temp }) => {
  mkdirSync(temp.path('node_modules'));
  symlinkSync(process.cwd(), temp.path('node_modules/mojiscope'), 'junction');
  const { stdout, stderr, status } = spawnSync(process.execPath, [temp.write('example.mjs', code)], {
    cwd: temp.path(),
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect({ stdout, stderr, status }).toEqual({ stdout: printed, stderr: '', status: 0 });
});

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { describeOn } from '../../../build/testing/describe-on';
import { test } from '../../../build/testing/with-temp';
import { UNWATCHED } from '../../../shared/1-text/task-context';
import { writeAtomically } from './atomic-write';
import { hasOwnAccessRules } from './attributes';
import { writeOutput } from './output';

async function replace(path) {
  const warnings = [];
  const write = (output) => writeOutput(output, Buffer.from('new'), 0);
  const warn = (message) => warnings.push(message);
  await writeAtomically(path, { sources: [], overwrite: true, inPlace: true, write, warn }, UNWATCHED);
  expect(readFileSync(path, 'utf8')).toBe('new');
  return warnings;
}

describeOn('Linux', () => {
  const python = (call, path) => execFileSync('python3', ['-c', `import os,sys;print(os.${call})`, path]).toString();

  test('a file that is replaced in place keeps its extended attributes', async ({ temp }) => {
    const path = temp.write('a.txt', 'the old text');
    python('setxattr(sys.argv[1], "user.xdg.tags", b"red")', path);
    expect(await replace(path)).toEqual([]);
    expect(python('getxattr(sys.argv[1], "user.xdg.tags")', path)).toBe("b'red'\n");
  });

  test('or a warning says that it may not', async ({ temp }) => {
    vi.stubEnv('PATH', temp.path());
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await replace(temp.write('a.txt', 'old'))).toEqual([expect.stringContaining('extended attributes')]);
  });
});

describeOn('macOS', () => {
  test('a file that is replaced in place keeps its Finder tags', async ({ temp }) => {
    const [path, name] = [temp.write('a.txt', 'old'), 'com.apple.metadata:_kMDItemUserTags'];
    execFileSync('xattr', ['-w', name, 'Red', path]);
    expect(await replace(path)).toEqual([]);
    expect(execFileSync('xattr', ['-p', name, path]).toString()).toBe('Red\n');
  });
});

test('access rules that come from the folder are told from those of the file', () => {
  const inherited =
    'C:\\a.txt NT AUTHORITY\\SYSTEM:(I)(F)\r\n         PC\\me:(I)(RX,W)\r\n\r\nSuccessfully processed 1 files\r\n';
  expect(hasOwnAccessRules(inherited)).toBe(false);
  expect(hasOwnAccessRules(inherited.replace('(I)(RX,W)', '(DENY)(W)'))).toBe(true);
});

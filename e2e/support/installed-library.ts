import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from './app';

const TSC = path.join(ROOT, 'node_modules/typescript/bin/tsc');

const IMPORT_ONLY = `
  let threads = 0;
  process.on('worker', () => threads++);
  const before = process.eventNames();
  const names = Object.keys(require('mojiscope')).sort();
  setImmediate(() => console.log(JSON.stringify({
    names,
    threads,
    listeners: process.eventNames().filter((name) => !before.includes(name)),
    electron: Object.keys(require.cache).filter((file) => /node_modules.electron/.test(file)),
  })));`;

/** The file is large enough for a worker and its helpers, none of which may keep the program alive. */
const WORK = `
  import { writeFileSync } from 'node:fs';
  import { convertFile, repairText } from 'mojiscope';
  writeFileSync('large.txt', 'café\\n'.repeat(3e6));
  const { bytesWritten } = await convertFile('large.txt', 'out.txt', { from: 'utf-8', to: 'latin1' });
  console.log((await repairText('cafÃ©')).text, bytesWritten);`;

const TYPED = `
  import { convert, createConverter, type MojiscopeError } from 'mojiscope';
  convert(new Uint8Array(), { to: 'utf-8' }).then(
    ({ bytes, report }) => bytes.toString('hex') + report.changes[0],
    (error: MojiscopeError) => error.code === 'would-lose-data',
  );
  // @ts-expect-error
  createConverter({ to: 'utf-8', eol: 'unix' }).pipe(process.stdout);`;

/** Uses the package that is installed in the folder as programs would: required, imported and type-checked. */
export function expectWorkingLibrary(temp) {
  const node = (...args) => {
    const options = { cwd: temp.path(), env: { ...process.env, FORCE_COLOR: '0' }, timeout: 60_000 };
    const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
    expect({ stderr: String(stderr), status }, String(stdout)).toEqual({ stderr: '', status: 0 });
    return String(stdout);
  };
  expect(JSON.parse(node('--eval', IMPORT_ONLY))).toEqual({
    names: ['convert', 'convertFile', 'createConverter', 'detect', 'inspectFile', 'repairText'],
    threads: 0,
    listeners: [],
    electron: [],
  });
  expect(existsSync(temp.path('node_modules/electron'))).toBe(false);
  expect(node('--input-type=module', '--eval', WORK)).toBe('café 15000000\n');
  const typed = ['use.mts', 'use.cts'].map((name) => temp.write(name, TYPED));
  node(TSC, '--strict', '--noEmit', '--module', 'nodenext', ...typed);
}

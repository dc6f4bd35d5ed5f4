// npm run test:windows [-- PATH...]: the tests that touch files, on Node's Windows build under Wine.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { isInstalled, npm, run, SetupError } from '../runtime/commands.mjs';
import { cacheFolder } from '../runtime/fallback.mjs';
import { prepareWine } from '../runtime/linux.mjs';
import { binOf, ensureBuilt, ensureDependencies, main, ROOT, readJson } from './project.mjs';
import { summaryOf, tallyStep, tallyVitest } from './tally.mjs';

const FILE_TESTS = [
  'electron/engine',
  'electron/cli',
  'electron/main/workspace.test.ts',
  'electron/main/engine-calls.test.ts',
  'electron/main/stored-tabs.test.ts',
];
const REPORT = 'test-results/windows.json';
const CACHE = path.join(cacheFolder(), 'windows');

function windowsNode() {
  if (process.env.WINDOWS_NODE) return path.resolve(process.env.WINDOWS_NODE);
  const node = path.join(CACHE, 'node/node.exe');
  if (fs.existsSync(node)) return node;
  if (!isInstalled('micromamba')) {
    throw new SetupError("Name a node.exe in WINDOWS_NODE, or install micromamba, which fetches conda-forge's.");
  }
  const from = ['--platform', 'win-64', '--override-channels', '-c', 'conda-forge'];
  run('micromamba', ['create', '-y', '-q', '-p', path.dirname(node), ...from, 'nodejs=22']);
  return node;
}

/** Vitest compiles with Rolldown, whose Windows build needs a library that Wine 8 lacks. Returns a node_modules. */
function windowsModules() {
  const { version } = readJson(createRequire(binOf('vite')).resolve('rolldown/package.json'));
  const folder = path.join(CACHE, `rolldown-${version}`);
  if (!fs.existsSync(path.join(folder, 'package-lock.json'))) {
    const flags = ['--prefix', folder, '--force', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    npm(['install', ...flags, `@rolldown/binding-wasm32-wasi@${version}`]);
  }
  return path.join(folder, 'node_modules');
}

/** @param {string[]} args for Node @returns {boolean} whether it succeeded */
function runUnderWine(args) {
  prepareWine();
  const node = windowsNode();
  const prefix = path.join(CACHE, 'wine');
  const wine = { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', LC_ALL: 'C.UTF-8' };
  const env = { ...process.env, ...wine, NO_COLOR: '1', NODE_NO_WARNINGS: '1', NODE_PATH: `Z:${windowsModules()}` };
  if (!fs.existsSync(prefix)) run('wine', ['winecfg', '-v', 'win10'], { env });

  // Wine cannot hand Node a Unix pipe.
  const log = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'mojiscope-wine-')), 'log');
  const output = fs.openSync(log, 'a');
  console.error('Running under Wine. The output comes at the end.');
  const { status } = spawnSync('wine', [node, ...args], { cwd: ROOT, env, stdio: ['ignore', output, output] });
  fs.closeSync(output);
  process.stdout.write(fs.readFileSync(log));
  fs.rmSync(path.dirname(log), { recursive: true });
  return status === 0;
}

await main(() => {
  if (process.platform !== 'linux') throw new SetupError('This needs Linux. On Windows itself, run npm test.');
  ensureDependencies();
  ensureBuilt();
  fs.rmSync(path.join(ROOT, REPORT), { force: true });
  const chosen = process.argv.slice(2);
  const succeeded = runUnderWine([
    path.relative(ROOT, binOf('vitest')),
    ...[
      'run',
      '--config=build/vitest.wine.config.mjs',
      '--configLoader=native',
      '--reporter=default',
      '--reporter=json',
    ],
    `--outputFile.json=${REPORT}`,
    ...(chosen.length > 0 ? chosen : FILE_TESTS),
  ]);
  const tests = fs.existsSync(path.join(ROOT, REPORT)) ? tallyVitest(readJson(REPORT), 'win32') : undefined;
  const tally = tallyStep(succeeded, tests);
  console.log(summaryOf([tally]));
  process.exitCode = tally.failed > 0 ? 1 : 0;
});

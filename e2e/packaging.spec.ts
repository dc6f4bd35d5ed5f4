import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../build/runtime/commands.mjs';
import { expect, test } from './support';
import { IS_ROOT, ROOT } from './support/app';
import { attachToPage } from './support/attach';
import { expectWord, GARBLED, REPAIRED, repairGarbled } from './support/garbled';
import { expectWorkingLibrary } from './support/installed-library';

const SWITCHES = IS_ROOT ? ['--no-sandbox'] : [];
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
const REPAIR = ['convert', '--repair', '--to', 'utf-8'];

const repairWith = (program, ...args) =>
  execFileSync(program, [...args, ...REPAIR], { input: GARBLED, stdio: 'pipe' }).toString();

/** Only a language's rare words hold this one. */
const expectWordLists = (program, ...args) =>
  expect(
    execFileSync(program, [...args, 'convert', '--guess', 'sure', '--to', 'utf-8'], {
      input: 'Elle est dans la p�pini�re',
      stdio: 'pipe',
    }).toString(),
  ).toBe('Elle est dans la pépinière');

test.describe.configure({ timeout: 300_000 });

test('npm pack gives the library, and a mojiscope that repairs, and that hands files to the window', async ({
  temp,
  userData,
  launch,
}) => {
  const quietly = { cwd: temp.path(), stdio: ['ignore', 'ignore', 'inherit'] };
  temp.write('package.json', '{}');
  // As pre-commit does it, which takes the whole output for the tarball's name.
  const tarball = execSync(`npm pack --loglevel=error --pack-destination "${temp.path()}"`, { cwd: ROOT });
  npm([...INSTALL, String(tarball).trim()], quietly);
  // Windows starts a package's commands through batch files.
  const [program, ...args] =
    process.platform === 'win32'
      ? ['cmd', '/c', temp.path('node_modules/.bin/mojiscope')]
      : [temp.path('node_modules/.bin/mojiscope')];
  expect(repairWith(program, ...args)).toBe(REPAIRED);
  expectWordLists(program, ...args);
  expect(readFileSync(temp.path('node_modules/mojiscope/out/THIRD-PARTY-LICENSES.txt'), 'utf8')).toMatch(
    /^dompurify \d.*^monaco-editor \d.*^unicode-name \d[^\n]*\n\nCopyright.*Unicode CLDR.*^- wordfreq /ms,
  );
  expectWorkingLibrary(temp);

  const app = await launch();
  temp.write('-handed over.txt', GARBLED);
  const env = { ...process.env, MOJISCOPE_HOME: userData.path() };
  const second = spawn(program, [...args, 'open', '--', '-handed over.txt'], {
    cwd: temp.path(),
    env,
    stdio: 'ignore',
  });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(app.page).toHaveTitle(/-handed over\.txt/);
});

test('a git URL gives the library and the command line', async ({ temp }) => {
  // A repository of its own holds the files as they are now, committed or not.
  const repository = temp.path('mojiscope.git');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'].flatMap((setting) => [
    '-c',
    setting,
  ]);
  const git = (...args) =>
    execFileSync('git', [...settings, '--git-dir', repository, ...args], { cwd: ROOT, stdio: 'pipe' });
  git('init', '--bare');
  git('--work-tree', ROOT, 'add', '--all');
  git('--work-tree', ROOT, 'commit', '--quiet', '--no-verify', '--message', 'Test');
  temp.write('package.json', '{}');
  npm([...INSTALL, `git+${pathToFileURL(repository)}`], { cwd: temp.path(), stdio: ['ignore', 'ignore', 'inherit'] });
  expect(repairWith(process.execPath, temp.path('node_modules/mojiscope/out/engine/cli.js'))).toBe(REPAIRED);
  expectWorkingLibrary(temp);
});

if (process.platform === 'linux') {
  test('the unpacked Linux build does the main job away from the checkout', async ({ temp, userData }) => {
    const built = test.info().outputPath('dist');
    npm(['run', '--silent', 'package', '--', '--dir', '--output', built], {
      cwd: ROOT,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const unpacked = readdirSync(built).find((name) => name.endsWith('-unpacked'));
    cpSync(path.join(built, unpacked), temp.path('app'), { recursive: true });
    rmSync(built, { recursive: true });
    const program = temp.path('app/mojiscope');

    expect(readdirSync(temp.path('app/resources'))).toEqual([
      'LICENSE.txt',
      'THIRD-PARTY-LICENSES.txt',
      'app.asar',
      'bin',
    ]);
    expect(existsSync(temp.path('app/LICENSES.chromium.html'))).toBe(true);
    expect(repairWith(temp.path('app/resources/bin/mojiscope'))).toBe(REPAIRED);
    expectWordLists(temp.path('app/resources/bin/mojiscope'));
    expect(repairWith(program, ...SWITCHES)).toBe(REPAIRED);

    const lines = 20_000;
    const env = { ...process.env, MOJISCOPE_HOME: userData.path() };
    const args = [
      ...SWITCHES,
      '--disable-gpu',
      '--remote-debugging-port=0',
      '--inspect=0',
      temp.write('menu.txt', GARBLED.repeat(lines)),
    ];
    const running = spawn(program, args, { cwd: temp.path(), env, stdio: ['ignore', 'ignore', 'pipe'] });
    const exited = once(running, 'exit');
    let log = '';
    running.stderr.on('data', (chunk) => {
      log += chunk;
    });
    try {
      const page = await attachToPage(userData);
      await expectWord(page, 'CafÃ©');
      await repairGarbled(page);
      // The fuses keep Playwright out of the main process, so no Save dialog can be answered.
      const exportAs = (encoding, withSteps) =>
        page.evaluate(
          async ([encoding, withSteps]) => {
            const [{ document, recipe }] = (await mojiscope.shell('start')).value.kept;
            const { place, path } = (await mojiscope.shell('scratchPlace', { name: 'copy.txt' })).value;
            const chosen = { ...recipe, steps: withSteps ? recipe.steps : [], write: { ...recipe.write, encoding } };
            const reply = await mojiscope.engine(
              -1,
              'exportCopy',
              { doc: document.doc, recipe: chosen, place },
              () => {},
            );
            if (!reply.ok) throw new Error(reply.failure.message);
            return path;
          },
          [encoding, withSteps],
        );
      expect(
        readFileSync(await exportAs('windows-1252', true)).equals(Buffer.from(REPAIRED.repeat(lines), 'latin1')),
      ).toBe(true);
      // With no steps, the WebAssembly kernels do all of it.
      expect(
        readFileSync(await exportAs('utf-16le', false)).equals(Buffer.from(GARBLED.repeat(lines), 'utf16le')),
      ).toBe(true);
      expect(log, '--inspect is fused off').not.toContain('Debugger listening');
      await page.keyboard.press('ControlOrMeta+Z');
      await expectWord(page, 'CafÃ©');
      running.kill();
      expect(await exited).toEqual([0, null]);
    } finally {
      running.kill('SIGKILL');
    }
  });
}

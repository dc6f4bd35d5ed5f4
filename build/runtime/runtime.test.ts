import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, vi } from 'vitest';
import { test } from '../testing/with-temp';
import { findElectron, nodeNote } from './find-electron.mjs';
import { windowStarter } from './open-window.mjs';

const FAILING_INSTALLER = 'console.error("TypeError: fetch failed"); process.exit(1)';

let notices = [];
beforeEach(() => {
  notices = [];
  vi.spyOn(console, 'error').mockImplementation((line) => notices.push(line));
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** A project whose Electron package has this installer, with an empty cache beside it. */
function project(temp, installer) {
  temp.write('node_modules/electron/install.js', installer);
  temp.write('node_modules/electron/package.json', '{ "engines": { "node": ">= 22.12.0" } }');
  vi.stubEnv('XDG_CACHE_HOME', temp.path('cache'));
  return temp.path();
}

function fakeCommands(temp, scripts) {
  for (const [name, script] of Object.entries(scripts)) temp.write(`bin/${name}`, `#!/bin/sh\n${script}\n`, 0o755);
  vi.stubEnv('PATH', `${temp.path('bin')}${path.delimiter}${process.env.PATH}`);
}

test('an override that names no Electron is an error, not a reason to download', ({ temp }) => {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', temp.path('nothing'));
  expect(() => findElectron(temp.path())).toThrow('ELECTRON_OVERRIDE_DIST_PATH is set, but there is no');
});

if (process.platform === 'linux' && process.arch === 'x64') {
  describe('finding Electron', () => {
    test('takes the override, then the download, then the fallback, which alone has a notice', ({ temp }) => {
      temp.write('cache/mojiscope/electron-25.1.1/electron', '');
      temp.write('node_modules/electron/dist/electron', '');
      vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', path.dirname(temp.write('mine/electron', '')));
      expect(findElectron(project(temp, '')).folder).toBe(temp.path('mine'));
      vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '');
      expect(findElectron(project(temp, '')).folder).toBe(temp.path('node_modules/electron/dist'));
      expect(notices).toEqual([]);
      expect(findElectron(project(temp, FAILING_INSTALLER)).folder).toBe(temp.path('cache/mojiscope/electron-25.1.1'));
      expect(notices).toEqual([expect.stringMatching(/^.*Electron 25\.1\.1 from the npm package .*$/)]);
    });

    test("an installed package fetches Electron's into the cache, once", ({ temp }) => {
      const root = path.dirname(temp.write('app/package.json', '{ "devDependencies": { "electron": "^45.1.0" } }'));
      vi.stubEnv('XDG_CACHE_HOME', temp.path('cache'));
      const files = 'package-lock.json node_modules/electron/install.js node_modules/electron/dist/electron';
      fakeCommands(temp, {
        npm: `grep -q 45.1.0 package.json && mkdir -p node_modules/electron/dist && touch ${files}`,
      });
      const folder = temp.path('cache/mojiscope/electron-package-45.1.0/node_modules/electron/dist');
      expect([findElectron(root).folder, findElectron(root).folder]).toEqual([folder, folder]);
      expect(notices).toEqual([expect.stringContaining('Fetching Electron')]);
    });

    test('has no fallback for another processor', ({ temp }) => {
      vi.spyOn(process, 'arch', 'get').mockReturnValue('arm64');
      expect(() => findElectron(project(temp, FAILING_INSTALLER))).toThrow(
        'could not be downloaded (TypeError: fetch failed',
      );
    });

    test('refuses a fallback with another checksum, and keeps nothing of it', ({ temp }) => {
      fakeCommands(temp, { npm: 'echo tampered > package.tgz' });
      expect(() => findElectron(project(temp, FAILING_INSTALLER))).toThrow('so it was not used');
      expect(readdirSync(temp.path('cache/mojiscope'))).toEqual([]);
    });
  });

  describe('readying the system', () => {
    async function prepareAs(uid, temp, commands) {
      fakeCommands(temp, {
        ldd: 'true',
        unshare: 'true',
        'apt-get': `echo "$@" >> ${temp.write('apt.log', '')}`,
        ...commands,
      });
      vi.spyOn(process, 'getuid').mockReturnValue(uid);
      vi.resetModules();
      (await import('./linux.mjs')).prepareSystem(temp.path('electron'));
    }
    const lacksNss = { ldd: 'echo "libnss3.so => not found"' };
    const aptLog = (temp) => readFileSync(temp.path('apt.log'), 'utf8');

    test('installs missing libraries as root', async ({ temp }) => {
      await prepareAs(0, temp, lacksNss);
      expect(aptLog(temp)).toMatch(/^update.*\nsatisfy .*libnss3/);
    });

    test('gives anyone else the one command', async ({ temp }) => {
      await expect(prepareAs(1000, temp, lacksNss)).rejects.toThrow(
        /lacks libnss3\.so.*\n\n {2}sudo apt-get .*libnss3.*\n$/,
      );
      expect(aptLog(temp)).toBe('');
    });

    test('gives the command that lets the sandbox start, and never turns it off', async ({ temp }) => {
      temp.write('chrome-sandbox', '');
      await expect(prepareAs(1000, temp, { unshare: 'false' })).rejects.toThrow('sudo chmod 4755');
    });

    test('without a display, shows the same work on the command line', () => {
      vi.stubEnv('DISPLAY', '');
      vi.stubEnv('WAYLAND_DISPLAY', '');
      expect(() => windowStarter(process.cwd(), ["it's.csv"])).toThrow("node out/engine/cli.js inspect 'it'\\''s.csv'");
      expect(() => windowStarter('/x/node_modules/mojiscope', ['\x1b[2J'])).toThrow('mojiscope inspect FILE');
    });
  });
}

test("a failed download names a Node that is older than Electron's package asks for", () => {
  expect(nodeNote('>= 22.12.0', '22.9.0')).toBe('; its package asks for Node 22.12.0 or later, and this is 22.9.0');
  expect(nodeNote('>= 22.12.0', '22.12.0')).toBe('');
});

// What Electron needs from a Linux system. On other systems these do nothing.
import { statSync } from 'node:fs';
import path from 'node:path';
import { IS_ROOT, isInstalled, outputOf, run, SetupError, shellWord } from './commands.mjs';

/** @typedef {'libraries' | 'fonts' | 'xvfb' | 'wine' | 'chromium'} Need */
/** @typedef {{ tool: string, refresh?: string, install: string } & Record<Need, string>} PackageManager */

const IS_LINUX = process.platform === 'linux';

/** @type {PackageManager[]} */
const PACKAGE_MANAGERS = [
  {
    tool: 'apt-get',
    refresh: 'update -qq',
    // `satisfy` takes alternatives: newer releases have renamed two of the libraries.
    install: 'satisfy -y -qq --no-install-recommends',
    libraries: 'libgtk-3-0t64|libgtk-3-0 libasound2t64|libasound2 libnss3 libgbm1',
    fonts: 'fontconfig fonts-dejavu-core fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji',
    xvfb: 'xvfb xauth',
    chromium: 'chromium|chromium-browser',
    wine: 'wine wine64',
  },
  {
    tool: 'dnf',
    install: 'install -y',
    libraries: 'gtk3 alsa-lib nss mesa-libgbm',
    fonts: 'fontconfig dejavu-sans-mono-fonts google-noto-sans-cjk-fonts',
    xvfb: 'xorg-x11-server-Xvfb xorg-x11-xauth',
    chromium: 'chromium',
    wine: 'wine-core',
  },
  {
    tool: 'pacman',
    install: '-S --needed --noconfirm',
    libraries: 'gtk3 alsa-lib nss mesa',
    fonts: 'fontconfig ttf-dejavu noto-fonts noto-fonts-cjk',
    xvfb: 'xorg-server-xvfb xorg-xauth',
    chromium: 'chromium',
    wine: 'wine',
  },
];

export function hasDisplay() {
  return !IS_LINUX || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function hasXvfb() {
  return IS_LINUX && ['Xvfb', 'xvfb-run', 'xauth'].every(isInstalled);
}

/** The system's own Chromium, in which one test runs the page. @returns {string | undefined} */
export function findChromium() {
  return outputOf('sh', ['-c', 'command -v chromium || command -v chromium-browser'])?.trim();
}

/** @param {Need[]} needs @param {string} problem */
function install(needs, problem) {
  const manager = PACKAGE_MANAGERS.find(({ tool }) => isInstalled(tool));
  if (!manager) throw new SetupError(`${problem} Install that with your system's package manager, and try again.`);
  const args = [...manager.install.split(' '), ...needs.flatMap((need) => manager[need].split(' '))];
  if (!IS_ROOT) {
    throw new SetupError(
      `${problem} Run this, and try again:\n\n  sudo ${[manager.tool, ...args].map(shellWord).join(' ')}\n`,
    );
  }
  console.error(`${problem} Installing with ${manager.tool}.`);
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const quietly = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  if (manager.refresh) run(manager.tool, manager.refresh.split(' '), quietly);
  run(manager.tool, args, quietly);
}

/** @param {string} executable @returns {string[]} */
function missingLibraries(executable) {
  return [...new Set(outputOf('ldd', [executable])?.match(/\S+(?= => not found)/g))];
}

/** Chromium's sandbox needs user namespaces, which Ubuntu 24.04 withholds, or a helper that runs as root. @param {string} executable */
function assertSandboxCanStart(executable) {
  if (IS_ROOT || !isInstalled('unshare') || outputOf('unshare', ['-Ur', 'true']) !== undefined) return;
  const helper = path.join(path.dirname(executable), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & 0o4000)) return;
  const file = shellWord(helper);
  throw new SetupError(
    `This system does not let Chromium start its sandbox. Run this, and try again:\n\n  sudo chown root ${file} && sudo chmod 4755 ${file}\n`,
  );
}

/**
 * Installs what is missing when root, and otherwise throws the command that does.
 * @param {string} executable Electron's @param {{ xvfb?: boolean, chromium?: boolean }} [wanted]
 */
export function prepareSystem(executable, { xvfb = false, chromium = false } = {}) {
  if (!IS_LINUX) return;
  const missing = missingLibraries(executable);
  // A system without the libraries has no desktop, and so no fonts either.
  /** @type {Need[]} */
  const needs = missing.length > 0 ? ['libraries', 'fonts'] : [];
  if (xvfb && !hasXvfb()) {
    needs.push('xvfb');
    missing.push('Xvfb');
  }
  if (chromium && !findChromium()) {
    needs.push('chromium');
    missing.push('Chromium');
  }
  if (needs.length > 0) install(needs, `This system lacks ${missing.join(', ')}.`);
  assertSandboxCanStart(executable);
}

export function prepareWine() {
  if (!isInstalled('wine')) install(['wine'], 'This system lacks Wine.');
}

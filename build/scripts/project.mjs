// Runs before anything is installed, so it imports nothing but Node's own modules.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm, SetupError } from '../runtime/commands.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SOURCE_FOLDERS = ['shared', 'electron', 'renderer'];
export const LICENSES_FILE = 'out/THIRD-PARTY-LICENSES.txt';

/** @param {string} file relative to the root */
export const readJson = (file) => JSON.parse(fs.readFileSync(path.resolve(ROOT, file), 'utf8'));

/** The script behind one of a dependency's commands, for `node` to run. @param {string} name @param {string} [command] */
export function binOf(name, command = name) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  return path.join(ROOT, 'node_modules', name, bin[command] ?? bin);
}

function matchesLockFile() {
  /** @type {[string, { version: string, optional?: boolean, devOptional?: boolean }][]} */
  const locked = Object.entries(readJson('package-lock.json').packages);
  return locked.every(([folder, { version, optional, devOptional }]) => {
    const manifest = path.join(ROOT, folder, 'package.json');
    return fs.existsSync(manifest) ? !folder || readJson(manifest).version === version : optional || devOptional;
  });
}

export function ensureDependencies() {
  // A linked node_modules belongs to another checkout, and `npm ci` would empty it.
  const isLinked = fs.lstatSync(path.join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLinked || matchesLockFile()) return;
  console.error('Installing dependencies.');
  const flags = [
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  // Standard output is left to the caller: `npm pack` prints the tarball's name there.
  // The --dry-run of `npm pack` and the --global of `npm install` would be inherited.
  npm(['ci', '--no-dry-run', '--no-global', ...flags], { cwd: ROOT, stdio: ['ignore', 2, 2] });
}

/** The folders and all that is in them, relative to the root. @param {string[]} folders @returns {string[]} */
export function filesIn(folders) {
  return folders.flatMap((folder) => {
    const names = fs.readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' });
    return [folder, ...names.map((name) => path.join(folder, name))];
  });
}

/** @param {string} file */
const changeTime = (file) => fs.lstatSync(path.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** A removed file counts too, by the time of its folder. @param {string[]} folders */
export const lastChange = (folders) => Math.max(...filesIn(folders).map(changeTime));

export function ensureBuilt() {
  const changed = Math.max(
    lastChange([...SOURCE_FOLDERS, 'build', 'docs']),
    changeTime('package.json'),
    changeTime('package-lock.json'),
  );
  // The licences are the last thing that a build writes.
  if (changeTime(LICENSES_FILE) > changed) return;
  console.error('Building.');
  npm(['run', '--silent', 'build'], { cwd: ROOT, stdio: ['ignore', 2, 2] });
}

/** Runs a script's body, and reports a failed set-up without a stack. @param {() => unknown} body */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

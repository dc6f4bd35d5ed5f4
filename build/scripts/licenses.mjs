// Joins the licences of the packages that Vite bundled into each part of the app, and the notices of its data.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { LICENSES_FILE, ROOT, readJson } from './project.mjs';

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Licence */

const INTRODUCTION = `Mojiscope includes the software and data below. The licences of Electron and Chromium come with the
runtime, as LICENSE.electron.txt and LICENSES.chromium.html.`;

/** Vite cannot see these: Monaco has a copy of the first, and the kernels are compiled with the second's library. */
const BUILT_IN = ['dompurify', 'assemblyscript'];
const NOTICES = ['build/tables/NOTICE.txt', 'shared/3-language/NOTICE.txt', 'shared/3-language/word-lists/NOTICE.txt'];

/** @param {string} file relative to the root */
const read = (file) => readFileSync(path.join(ROOT, file), 'utf8').replaceAll('\r', '');

/** Vite misses a name such as MIT-LICENSE.txt. @param {string} name */
function licenceText(name) {
  const file = readdirSync(path.join(ROOT, 'node_modules', name))
    .sort()
    .find((file) => /licen[cs]e/i.test(file));
  if (!file) throw new Error(`The package ${name} is bundled, but has no licence file.`);
  return read(`node_modules/${name}/${file}`);
}

/** @type {Licence[]} */
const packages = [
  ...['main', 'renderer', 'engine'].flatMap((part) => readJson(`out/${part}/licenses.json`)),
  ...BUILT_IN.map((name) => {
    const { version, license } = readJson(`node_modules/${name}/package.json`);
    return { name, version, identifier: license.replace(/^\((.*)\)$/, '$1') };
  }),
];
const sections = packages.map(
  ({ name, version, identifier, text }) => `${name} ${version} (${identifier})\n\n${text ?? licenceText(name)}`,
);

const all = [
  INTRODUCTION,
  ...new Set(sections.sort()),
  ...NOTICES.map(read),
  `Inside monaco-editor\n\n${read('node_modules/monaco-editor/ThirdPartyNotices.txt')}`,
];
writeFileSync(path.join(ROOT, LICENSES_FILE), all.join(`\n\n${'-'.repeat(80)}\n`));

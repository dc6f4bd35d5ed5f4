// Joins the licences of the packages that Vite bundled into each part of the app.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { LICENSES_FILE, ROOT, readJson } from './project.mjs';

/** @typedef {{ name: string, version: string, identifier?: string, text?: string }} Licence */

const INTRODUCTION = `Mojiscope includes the software below. The licences of Electron and Chromium come with the
runtime, as LICENSE.electron.txt and LICENSES.chromium.html.`;

/** @type {Licence[]} */
const bundled = ['main', 'renderer', 'engine'].flatMap((part) => readJson(`out/${part}/licenses.json`));
const sections = bundled.map(
  ({ name, version, identifier, text }) =>
    `${name} ${version} (${identifier})\n\n${text ?? 'The package has no licence file.'}`,
);
const insideMonaco = readFileSync(path.join(ROOT, 'node_modules/monaco-editor/ThirdPartyNotices.txt'), 'utf8');
const wordLists = readFileSync(path.join(ROOT, 'shared/3-language/word-lists/NOTICE.txt'), 'utf8');

const all = [
  INTRODUCTION,
  ...new Set(sections.sort()),
  wordLists,
  `Inside monaco-editor\n\n${insideMonaco.replaceAll('\r', '')}`,
];
writeFileSync(path.join(ROOT, LICENSES_FILE), all.join(`\n\n${'-'.repeat(80)}\n`));

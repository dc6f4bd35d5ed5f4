// What git would leave out, without needing git.

import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { fsPath } from '../../engine/1-files/paths';
import type { IgnoreTest } from '../../engine/4-jobs/batch/list-files';
import { settingsLines } from './settings-file';

/** The repository that holds `folder`. Outside one, the working folder if it holds it, or else the folder itself. */
function topOf(folder: string): string {
  for (let above = folder; ; above = dirname(above)) {
    if (existsSync(fsPath(join(above, '.git')))) return above;
    if (dirname(above) === above) return folder.startsWith(process.cwd() + sep) ? process.cwd() : folder;
  }
}

/** Restates a rule of the `.gitignore` in `inside` from the top, so that one list can hold every level's. */
function fromTop(line: string, inside: string): string {
  if (inside === '' || /^(?:#|\s*$)/.test(line)) return line;
  const [, negation, pattern] = /^(!?)(.*)$/s.exec(line) ?? [];
  const anchored = /\/./.test(pattern.trimEnd());
  return `${negation}/${inside.replace(/[\\*?[]/g, '\\$&')}/${anchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}

export function gitignoreTest(chosenFolder: string): IgnoreTest {
  const top = topOf(resolve(chosenFolder));
  const insideTop = (path: string): string => relative(top, path).replaceAll(sep, '/');
  const empty = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });
  const byFolder = new Map<string, Ignore>();
  const rulesIn = (folder: string): Ignore => {
    const known = byFolder.get(folder);
    if (known) return known;
    const above =
      folder === top ? empty().add(settingsLines(join(top, '.git/info/exclude'))) : rulesIn(dirname(folder));
    const own = settingsLines(join(folder, '.gitignore')).map((line) => fromTop(line, insideTop(folder)));
    const rules = own.length > 0 ? empty().add(above).add(own) : above;
    byFolder.set(folder, rules);
    return rules;
  };
  return (path, isFolder) => rulesIn(dirname(path)).ignores(insideTop(path) + (isFolder ? '/' : ''));
}

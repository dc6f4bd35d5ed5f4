import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { escapeRegExp } from '../../shared/4-steps/replace/pattern';
import { byName } from '../../shared/8-planning/batch/name-order';

/** What a Unix shell does and those of Windows leave to the program. A pattern that matches nothing is kept. */
export function expandWildcards(path: string): string[] {
  if (!/[*?]/.test(basename(path))) return [path];
  const pattern = new RegExp(`^${escapeRegExp(basename(path)).replaceAll('\\*', '.*').replaceAll('\\?', '.')}$`, 'iu');
  try {
    const names = readdirSync(dirname(path)).filter((name) => pattern.test(name));
    return names.length > 0 ? names.sort(byName).map((name) => join(dirname(path), name)) : [path];
  } catch {
    return [path];
  }
}

// The `charset` that .editorconfig files give a path. The editorconfig package cannot be bundled, so tests compare with it.

import { dirname, join, relative, resolve, sep } from 'node:path';
import { escapeRegExp } from '../../../shared/4-steps/replace/pattern';
import { settingsLines } from './settings-file';

/** `utf-8` stands beside `utf-8-bom`, so it means no mark. Other values, `unset` among them, ask for nothing. */
const LABELS = new Map([
  ['latin1', 'latin1'],
  ['utf-8', 'utf-8-no-bom'],
  ['utf-8-bom', 'utf-8-bom'],
  ['utf-16be', 'utf-16be'],
  ['utf-16le', 'utf-16le'],
]);
const GLOB_TOKENS = /\\.|\/\*\*\/|\*\*|\[[^\]/]+\]|\{[+-]?\d+\.\.[+-]?\d+\}|\{[^{},]*\}|./gs;
const WILDCARDS = new Map([
  ['/**/', '(?:/|/.*/)'],
  ['**', '.*'],
  ['*', '[^/]*'],
  ['?', '[^/]'],
]);

interface Config {
  isRoot: boolean;
  sections: { glob: string; charset: string }[];
}

/** `path` starts with a slash, at the folder of the file that holds the glob. */
function matches(glob: string, path: string): boolean {
  const ranges: number[][] = [];
  const bracesPair = glob.split(/(?<!\\)\{/).length === glob.split(/(?<!\\)\}/).length;
  let depth = 0;
  const translate = (token: string): string => {
    const range = /^\{([+-]?\d+)\.\.([+-]?\d+)\}$/.exec(token);
    if (range) {
      ranges.push(range.slice(1).map(Number));
      return '([+-]?\\d+)';
    }
    if (/^\[.+\]$/s.test(token)) return token.replace(/^\[!/, '[^');
    if ((token === '{' && bracesPair) || (token === '}' && depth > 0)) {
      depth += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    if (token === ',' && depth > 0) return '|';
    return WILDCARDS.get(token) ?? escapeRegExp(token.replace(/^\\(?=.)/s, ''));
  };
  const anchored = glob.includes('/') ? glob.replace(/^\/?/, '/') : `/**/${glob}`;
  let found: RegExpExecArray | null;
  try {
    found = new RegExp(`^${anchored.replace(GLOB_TOKENS, translate)}$`, 's').exec(path);
  } catch {
    // Editors pass over a section whose glob is malformed.
    return false;
  }
  const numbers = found?.slice(1);
  const inRange = (number: string | undefined, index: number): boolean =>
    number === undefined || (Number(number) >= ranges[index][0] && Number(number) <= ranges[index][1]);
  return numbers?.every(inRange) ?? false;
}

function readConfig(folder: string): Config {
  const config: Config = { isRoot: false, sections: [] };
  let glob: string | undefined;
  for (const line of settingsLines(join(folder, '.editorconfig'))) {
    glob = /^\s*\[(.+)\]\s*(?:[#;].*)?$/.exec(line)?.[1] ?? glob;
    const [, key, value] = /^\s*(root|charset)\s*=\s*([\w-]+)/.exec(line.toLowerCase()) ?? [];
    if (key === 'root' && glob === undefined) config.isRoot = value === 'true';
    if (key === 'charset' && glob !== undefined) config.sections.push({ glob, charset: value });
  }
  return config;
}

/** Gives the label of the encoding that a file should be in. It reads each `.editorconfig` once. */
export function editorconfigLabels(): (file: string) => string | undefined {
  const configs = new Map<string, Config>();
  return (file) => {
    const path = resolve(file);
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      const config = configs.get(folder) ?? readConfig(folder);
      configs.set(folder, config);
      const inside = `/${relative(folder, path).replaceAll(sep, '/')}`;
      const section = config.sections.findLast(({ glob }) => matches(glob, inside));
      if (section) return LABELS.get(section.charset);
      if (config.isRoot || dirname(folder) === folder) return undefined;
    }
  };
}

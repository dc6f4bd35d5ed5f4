import path from 'node:path';
import { pathFromFileUrl } from '../engine/1-files/file-url';

/** The files named on the command line, as paths or file: URLs. Run from a checkout, the first name is the app's. */
export function pathsInArguments(argv: readonly string[], namesApp: boolean): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const beforeEnd = argv.slice(1, end).filter((argument, at) => !argument.startsWith('-') && argv[at] !== '-r');
  return [...beforeEnd, ...argv.slice(end + 1)]
    .slice(namesApp ? 1 : 0)
    .map((name) => pathFromFileUrl(name) ?? path.resolve(name));
}

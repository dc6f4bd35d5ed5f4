import picomatch from 'picomatch/posix';

/** cmd.exe passes on the single quotes that other shells take off. */
export function unquoted(typed: string): string {
  return typed.replace(/^'(.*)'$/s, '$1');
}

function matcher(typed: string): (path: string) => boolean {
  const glob = unquoted(typed).replace(/(?<=.)[/\\]+$/, '');
  return glob === '' ? () => false : picomatch(glob, { dot: true, nocase: true, basename: !glob.includes('/') });
}

/** `a`, `a/b` and `a/b/c.txt` for the last of them. */
function withFolders(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

/**
 * Tests relative paths, in any case. A glob with no slash, such as `*.csv`, matches a name in any folder.
 * A folder that is excluded takes all that is in it along.
 */
export function globFilter(include: readonly string[], exclude: readonly string[]): (path: string) => boolean {
  const [wanted, unwanted] = [include, exclude].map((globs) => globs.filter(Boolean).map(matcher));
  return (native) => {
    const path = native.replaceAll('\\', '/').replace(/^(?:\.\/)+/, '');
    const isWanted = wanted.length === 0 || wanted.some((matches) => matches(path));
    return isWanted && !unwanted.some((matches) => withFolders(path).some((part) => matches(part)));
  };
}

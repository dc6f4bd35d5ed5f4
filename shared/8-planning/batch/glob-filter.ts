import picomatch from 'picomatch/posix';

function matcher(glob: string): (path: string) => boolean {
  return picomatch(glob, { dot: true, nocase: true, basename: !glob.includes('/') });
}

/** Tests relative paths, in any case. A glob with no slash, such as `*.csv`, matches the file's name in any folder. */
export function globFilter(include: readonly string[], exclude: readonly string[]): (path: string) => boolean {
  const [wanted, unwanted] = [include, exclude].map((globs) => globs.filter(Boolean).map(matcher));
  return (path) => {
    const matches = (test: (path: string) => boolean): boolean => test(path.replaceAll('\\', '/'));
    return (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches);
  };
}

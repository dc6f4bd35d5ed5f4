import { type Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../../shared/1-text/errors';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { type ListedFile, listFiles } from '../engine/4-jobs/batch/list-files';
import { systemLabel } from '../library/system-label';
import { orStandardInput, STANDARD_STREAM } from './input';
import { expandWildcards } from './wildcards';

/** The parser of a repeatable option. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function positiveInteger(typed: string): number {
  if (/^[1-9]\d{0,14}$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

export function wholeNumber(typed: string): number {
  if (/^\d{1,15}$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError('It must be a whole number.');
}

export interface ChosenFile extends ListedFile {
  /** The encoding that --from-for gives it. */
  from?: string;
}

export interface FolderOptions {
  fromFor?: string[];
  include?: string[];
  exclude?: string[];
  gitignore?: boolean;
}

export function addFolderOptions(command: Command): Command {
  return command
    .option('--include <glob>', "take only the files that match, as in '*.csv'; repeatable", collect)
    .option('--exclude <glob>', 'leave out the files and folders that match; repeatable', collect)
    .option('--gitignore', 'in folders, leave out what git ignores')
    .option(
      '--from-for <glob=encoding>',
      "read the files that match as this, as in 'old/*=koi8-r'; repeatable",
      collect,
    );
}

function parseOverride(typed: string): { glob: string; label: string } {
  const [, glob, named] = /^(.+)=([^=]+)$/s.exec(typed) ?? [];
  if (!glob) throw new UserError('usage', '--from-for takes a glob, "=" and an encoding, as in a.txt=koi8-r.');
  const label = systemLabel(named);
  resolveLabel(label);
  return { glob, label };
}

/** The files that the arguments name, with folders opened out. No argument means standard input. */
export async function chosenFiles(
  paths: readonly string[],
  { include, exclude, fromFor, gitignore }: FolderOptions,
  leaveOut?: string,
): Promise<ChosenFile[]> {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1)
    throw new UserError('usage', 'Standard input can be read only once.');
  const files = listFiles(
    orStandardInput(process.platform === 'win32' ? paths.flatMap(expandWildcards) : paths),
    leaveOut,
    gitignore ? (await import('./repository/gitignore')).gitignoreTest : undefined,
  );
  if (files.length === 0) throw new UserError('usage', 'No file is left after --gitignore.');
  if (!include && !exclude && !fromFor) return files;
  const { globFilter, unquoted } = await import('../../shared/8-planning/batch/glob-filter');
  const matches = globFilter(include ?? [], exclude ?? []);
  const isKept = globFilter([], exclude ?? []);
  // A shell completes the path from where it stands, so `convert site --exclude site/vendor` must work too.
  const isKeptAsTyped = globFilter([], exclude?.filter((glob) => /[/\\]./.test(glob) && !glob.startsWith('*')) ?? []);
  const chosen = files.filter(
    ({ inside, path, error }) => (error ? isKept : matches)(inside ?? path) && isKeptAsTyped(path),
  );
  if (chosen.length === 0) throw new UserError('usage', 'No file is left after --include and --exclude.');
  const overrides = (fromFor ?? [])
    .map((typed) => parseOverride(unquoted(typed)))
    .map(({ glob, label }) => ({ applies: globFilter([glob], []), label }));
  return chosen.map((file) => ({
    ...file,
    from: overrides.findLast(({ applies }) => applies(file.inside ?? file.path))?.label,
  }));
}

/** Like `choices`, but in any case. */
export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, `${description}: ${values.join(', ')}`).argParser((typed) => {
    const value = values.find((known) => known.toLowerCase() === typed.toLowerCase());
    if (value === undefined) throw new InvalidArgumentError(`Choose one of ${values.join(', ')}.`);
    return value;
  });
}

// The options that convert, merge and split share. Each parses to the value that the library takes.

import type { Command } from 'commander';
import { UserError } from '../../shared/1-text/errors';
import { printable } from '../../shared/1-text/printable';
import { CHOICES } from '../library/request';
import { addFontOptions } from './font-options';
import { addFormatOptions, parseColumns } from './format-options';
import { choice, positiveInteger } from './options';

/** No argument can hold it. */
const PAIR_SEPARATOR = '\0';

/** The parser gives an option one value, so `--replace OLD NEW` is made into one first. iconv's long names become ours. */
export function joinReplacePairs(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === '--') return [...joined, ...args.slice(at)];
    if (args[at] === '--replace' && at + 2 < args.length)
      joined.push(`--replace=${args[++at]}${PAIR_SEPARATOR}${args[++at]}`);
    else joined.push(args[at].replace(/^--(from|to)-code(?==|$)/, '--$1'));
  }
  return joined;
}

function collectPair(joined: string, earlier: string[][] = []): string[][] {
  const pair = joined.split(PAIR_SEPARATOR);
  if (pair.length === 2) return [...earlier, pair];
  throw new UserError('usage', '--replace takes two arguments: the old text and the new.');
}

function collectSubstitute(typed: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, character, text] = /^(U\+[0-9A-F]{4,6}|.)=(.*)$/isu.exec(typed) ?? [];
  if (character !== undefined) return { ...earlier, [character]: text };
  throw new UserError('usage', `--substitute takes one character, "=" and its stand-in, not “${printable(typed)}”.`);
}

export function addConversionOptions(command: Command, withoutTarget = "default: the file's own"): Command {
  command
    .optionsGroup('Reading:')
    .option('-f, --from <encoding>', 'what the input is in (default: detected, per file)')
    .option('--record-length <bytes>', 'break fixed-length records into lines', positiveInteger);
  return addFontOptions(addFormatOptions(command))
    .optionsGroup('Fixing:')
    .option('--repair', 'apply the repairs that are sure: mojibake, mixed encodings, C1 controls, BOMs inside the text')
    .option(
      '--unescape',
      "first decode the format's own escapes, or in plain text \\xNN, \\uNNNN, %NN, entities and the like",
    )
    .addOption(
      choice('--guess <which>', 'fill in lost letters, as in Jos� or Besan?on, and list each guess', CHOICES.guess),
    )
    .option(
      '--words <file>',
      'a word list or an intact copy for --guess to go by; repeatable',
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option('--replace <old new>', 'replace text, or a code point such as U+00A0; repeatable', collectPair)
    .option('--regex', 'take each old text as a regular expression; $1 in the new text is its first group')
    .option('--hex', 'take each old and new text as bytes, as in "C2 A0"')
    .option('--ignore-case', 'match the old text in any case')
    .option(
      '--columns <list>',
      'keep the fixes to these columns of a table: numbers from 1, or names in its header',
      parseColumns,
    )
    .optionsGroup('Writing:')
    .option('-t, --to <encoding>', `what to write: a name, an alias or a code page number (${withoutTarget})`)
    .option('--bom', 'start with a byte order mark')
    .option('--no-bom', 'write no byte order mark (default, except for utf-16, utf-32 and utf-8-sig)')
    .option('--keep-bom', 'write a byte order mark if the input has one (default without --to)')
    .addOption(choice('--eol <ending>', 'change every line ending', CHOICES.eol))
    .addOption(choice('--normalize <form>', 'apply a Unicode normalisation form', CHOICES.normalize))
    .option('--keep-declaration', 'leave a declaration such as <meta charset> naming the old encoding')
    .optionsGroup('Losses (the default is to refuse, and say where):')
    .addOption(choice('--on-invalid <action>', 'for bytes that are invalid in the input', CHOICES.onInvalid))
    .addOption(choice('--on-unmappable <action>', 'for characters that the target lacks', CHOICES.onUnmappable))
    .option('-c', 'drop both, as iconv does; --to also takes its suffixes //TRANSLIT and //IGNORE')
    .option(
      '--substitute <char=text>',
      'what to write for one such character, as in ß=ss or U+20AC=EUR; repeatable',
      collectSubstitute,
    );
}

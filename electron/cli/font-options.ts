// The options that say which parts of a file are Hindi in a legacy font.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { UserError } from '../../shared/1-text/errors';
import { fontNamed } from '../../shared/2-codecs/fonts/font';
import type { FontScope } from '../../shared/8-planning/conversion/plan-font';
import { typedRange } from './byte-ranges';

export interface FontOptions extends Omit<FontScope, 'ranges'> {
  range?: ByteRange[];
}

function parseColumns(typed: string): (number | string)[] {
  const columns = typed.split(',').map((column) => column.trim());
  if (columns.some((column) => /^0*$/.test(column)))
    throw new InvalidArgumentError('Give numbers from 1, or names, with commas between them.');
  return columns.map((column) => (/^\d+$/.test(column) ? Number(column) : column));
}

function parseSeparator(typed: string): string {
  if (/^(tab|\\t)$/i.test(typed)) return '\t';
  if (/^[^"\r\n]$/.test(typed)) return typed;
  throw new InvalidArgumentError('Give one character, or "tab".');
}

function parseRange(typed: string, earlier: ByteRange[] = []): ByteRange[] {
  const range = typedRange(typed);
  if (range && range.start < range.end) return [...earlier, range];
  throw new InvalidArgumentError('Give two byte offsets, the smaller first, as in 120-480.');
}

export function addFontOptions(command: Command): Command {
  return command
    .optionsGroup('Hindi in a legacy font (with --from krutidev or shusha):')
    .option(
      '--columns <list>',
      'only these columns of a table are Hindi: numbers from 1, or names in the first row',
      parseColumns,
    )
    .option('--separator <char>', 'what stands between the cells (default: guessed from tab , ; |)', parseSeparator)
    .option('--english-header', 'leave the first row as it is (implied by column names)')
    .addOption(
      new Option('--range <start-end>', 'only these bytes are Hindi, the end not included; repeatable')
        .argParser(parseRange)
        .conflicts('columns'),
    );
}

/** Undefined unless the input is said to be in a font. */
export function fontScopeFrom(
  from: string | undefined,
  { columns, separator, englishHeader, range }: FontOptions,
): FontScope | undefined {
  if (!columns && (separator || englishHeader))
    throw new UserError('usage', `${separator ? '--separator' : '--english-header'} goes with --columns.`);
  if (fontNamed(from)) return { columns, separator, englishHeader, ranges: range };
  if (columns || range)
    throw new UserError('usage', `${columns ? '--columns' : '--range'} goes with --from krutidev or --from shusha.`);
  return undefined;
}

// The options that say which parts of a file are Hindi in a legacy font.
import { type Command, InvalidArgumentError } from 'commander';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { typedRange } from './byte-ranges';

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
    .option('--range <start-end>', 'only these bytes are Hindi, the end not included; repeatable', parseRange);
}

// The options that say how a file is structured.
import { type Command, InvalidArgumentError } from 'commander';
import { CHOICES } from '../library/request';
import { choice } from './options';

export function parseColumns(typed: string): (number | string)[] {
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

export function addFormatOptions(command: Command): Command {
  return command
    .addOption(
      choice(
        '--format <name>',
        'the structure that every change keeps (default: auto, from the contents)',
        CHOICES.format,
      ),
    )
    .option('--separator <char>', 'what stands between the cells of a table (default: recognised)', parseSeparator);
}

// The options that say which parts of a file are Hindi in a legacy font.
import { type Command, InvalidArgumentError } from 'commander';
import type { ByteRange } from '../../shared/1-text/byte-source';
import { typedRange } from './byte-ranges';

function parseRange(typed: string, earlier: ByteRange[] = []): ByteRange[] {
  const range = typedRange(typed);
  if (range && range.start < range.end) return [...earlier, range];
  throw new InvalidArgumentError('Give two byte offsets, the smaller first, as in 120-480.');
}

export function addFontOptions(command: Command): Command {
  return command
    .optionsGroup('Hindi in a legacy font (with --from krutidev or shusha; --columns says which columns are Hindi):')
    .option('--english-header', 'leave the first row as it is (implied by column names)')
    .option('--range <start-end>', 'only these bytes are Hindi, the end not included; repeatable', parseRange);
}

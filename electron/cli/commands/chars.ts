import { type Command, Option } from 'commander';
import { UserError } from '../../../shared/1-text/errors';
import { resolveLabel } from '../../../shared/2-codecs/base/catalogue';
import type { CharsOptions } from '../print-characters';

const NOTES = `
A line holds the code point, the bytes, the character and its name, with tabs between them.

Examples:
  mojiscope chars shift_jis --order unicode
  mojiscope chars big5 --search 'box drawings'
  mojiscope chars 1252 --compare latin1
  mojiscope chars --file orders.csv`;

async function chars(label: string | undefined, options: CharsOptions): Promise<void> {
  if ((label === undefined) === (options.file === undefined)) {
    throw new UserError(
      'usage',
      'Name an encoding, as in "chars windows-1252", or a file, as in "chars --file a.txt".',
    );
  }
  if (options.from !== undefined && options.file === undefined)
    throw new UserError('usage', '--from goes with --file.');
  for (const known of [label, options.compare, options.from]) if (known !== undefined) resolveLabel(known);
  // The names of all characters are too much to load for a help text.
  const { printComparison, printSet, printUsage } = await import('../print-characters');
  if (label === undefined) await printUsage(options.file as string, options);
  else if (options.compare === undefined) printSet(label, options);
  else printComparison(label, options.compare, options);
}

export default function (command: Command): void {
  command
    .summary('list the characters of an encoding or a file, or compare two encodings')
    .description(
      'List every character of an encoding, the differences between two, or the characters that a file uses.',
    )
    .argument('[encoding]', 'a name, an alias or a code page number')
    .addOption(
      new Option('--order <order>', 'by bytes or by code point').choices(['bytes', 'unicode']).default('bytes'),
    )
    .option('--search <text>', 'only characters that match: words of a name, a character, or U+XXXX')
    .option('--assigned', 'for UTF-8 and the like, leave out unassigned and private-use code points')
    .option(
      '--compare <encoding>',
      'list what this other encoding reads (by bytes) or writes (by code point) differently',
    )
    .addOption(
      new Option(
        '--file <file>',
        'count the characters of a file, point out look-alikes, and name the encodings that hold them all',
      ).conflicts(['compare', 'search', 'assigned', 'order']),
    )
    .option('-f, --from <encoding>', 'read the file in this encoding instead of detecting it')
    .addOption(new Option('--csv', 'print CSV for a spreadsheet').conflicts('json'))
    .option('--json', 'print one JSON object for each character or difference, or one for the file')
    .addHelpText('after', NOTES)
    .action(chars);
}

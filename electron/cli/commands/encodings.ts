import type { Command } from 'commander';
import { ENCODINGS } from '../../../shared/2-codecs/base/catalogue';
import { alignColumns } from '../columns';
import { jsonLine, print } from '../terminal';

const NOTES = `
Names match in any case and punctuation. An alias cpN also answers to N, ibmN, windows-N and the like.`;

function listEncodings({ json }: { json?: boolean }): void {
  const lines = json
    ? ENCODINGS.map(({ name, title, group, aliases, decodeOnly }) =>
        jsonLine({ name, title, group, aliases, decodeOnly }),
      )
    : alignColumns(
        ENCODINGS.map(({ name, title, group, aliases, decodeOnly }) => [
          name,
          decodeOnly ? `${title}, read only` : title,
          group,
          aliases.join(' '),
        ]),
      );
  print(lines.join('\n'));
}

/** For `convert -l`: a line of names for each encoding. */
export function listLabels(): void {
  print(ENCODINGS.map(({ name, aliases }) => [name, ...aliases].join(' ')).join('\n'));
}

export default function (command: Command): void {
  command
    .summary('list the encodings and their aliases')
    .description('List every encoding: its name, title, script or region, and aliases.')
    .option('--json', 'print one JSON object for each encoding')
    .addHelpText('after', NOTES)
    .action(listEncodings);
}

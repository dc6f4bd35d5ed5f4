// The tables as rows of cells, for a terminal or a spreadsheet. The first row is the heading.

import { printable } from '../../1-text/printable';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import type { Cell } from '../../3-syntax/csv';
import { compareSets, listCharacters } from './listing';
import { type Comparison, codePointsLabel, type Listed, type TableQuery } from './table';
import { describeLookAlikes, type UsedCharacter } from './usage';

const HEADING = ['Code point', 'Bytes', 'Character', 'Name'];

export function listedCells(listed: Listed | undefined): string[] {
  if (!listed) return ['', '', '', ''];
  return [codePointsLabel(listed.text), listed.codes.join(', '), printable(listed.text), listed.name];
}

export function comparisonRows({ differences }: Comparison, ...encodings: [string, string]): string[][] {
  return [
    encodings.flatMap((name) => HEADING.map((title) => `${title} in ${encodingTitle(name)}`)),
    ...differences.map(({ first, second }) => [...listedCells(first), ...listedCells(second)]),
  ];
}

export function* tableRows(query: TableQuery): Generator<string[]> {
  if (query.against) return yield* comparisonRows(compareSets(query, query.against), query.encoding, query.against);
  yield HEADING;
  for (const listed of listCharacters(query)) yield listedCells(listed);
}

export function usageRows(characters: readonly UsedCharacter[]): Cell[][] {
  return [
    ['Code point', 'Character', 'Count', 'First offset', 'Name', 'Look-alikes'],
    ...characters.map((used) => [
      codePointsLabel(used.text),
      printable(used.text),
      used.count,
      used.firstOffset,
      used.name,
      printable(describeLookAlikes(used)),
    ]),
  ];
}

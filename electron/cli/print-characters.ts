// The three outputs of `chars`.

import { printable } from '../../shared/1-text/printable';
import { ENCODINGS } from '../../shared/2-codecs/base/catalogue';
import { type Cell, csvFile, csvRow } from '../../shared/3-syntax/csv';
import { readingTitle } from '../../shared/5-recipe/reading';
import { writingOf } from '../../shared/5-recipe/recipe';
import { compareSets, listCharacters } from '../../shared/7-analysis/characters/listing';
import { comparisonRows, listedCells, tableRows, usageRows } from '../../shared/7-analysis/characters/rows';
import { codePointsLabel, describeComparison, type Listed, type Order } from '../../shared/7-analysis/characters/table';
import { describeUsage } from '../../shared/7-analysis/characters/usage';
import { describeCloseCall } from '../../shared/8-planning/conversion/judge-plan';
import { planRecipe } from '../../shared/8-planning/conversion/plan-recipe';
import { sourceOf } from '../engine/1-files/open-file';
import { usageOf } from '../engine/4-jobs/characters/usage-of';
import { alignColumns } from './columns';
import { withInput } from './input';
import { jsonLine, print, warn } from './terminal';
import { watched } from './watched';

export interface CharsOptions {
  order: Order;
  search?: string;
  assigned?: boolean;
  compare?: string;
  file?: string;
  from?: string;
  csv?: boolean;
  json?: boolean;
}

const LINES_AT_ONCE = 4096;

function printEach<Item>(items: Iterable<Item>, lineOf: (item: Item) => string): void {
  const lines: string[] = [];
  for (const item of items) if (lines.push(lineOf(item)) === LINES_AT_ONCE) print(lines.splice(0).join('\n'));
  if (lines.length > 0) print(lines.join('\n'));
}

/** `print` supplies the line feeds. */
function printCsv(rows: Iterable<Cell[]>): void {
  let printed = 0;
  printEach(rows, (row) => (printed++ === 0 ? csvFile([row]).slice(0, -1) : `${csvRow(row)}\r`));
}

function jsonOf(listed: Listed | undefined): object | null {
  return listed
    ? { codePoint: codePointsLabel(listed.text), text: listed.text, name: listed.name, bytes: listed.codes }
    : null;
}

export function printSet(encoding: string, { order, search, assigned, csv, json }: CharsOptions): void {
  const query = { encoding, order, search, assignedOnly: assigned };
  if (csv) printCsv(tableRows(query));
  else printEach(listCharacters(query), (listed) => (json ? jsonLine(jsonOf(listed)) : listedCells(listed).join('\t')));
}

export function printComparison(encoding: string, against: string, { order, search, csv, json }: CharsOptions): void {
  const comparison = compareSets({ encoding, order, search }, against);
  if (csv) printCsv(comparisonRows(comparison, encoding, against));
  else if (json)
    printEach(comparison.differences, ({ first, second }) =>
      jsonLine({ first: jsonOf(first), second: jsonOf(second) }),
    );
  else {
    const side = (listed?: Listed): string[] => (listed ? listedCells(listed) : ['none', '', '', '']);
    const rows = comparison.differences.map(({ first, second }) => [...side(first), '|', ...side(second)]);
    printEach([...alignColumns(rows), describeComparison(comparison, encoding, against)], String);
  }
}

export function printUsage(path: string, { from, csv, json }: CharsOptions): Promise<void> {
  return withInput(path, (document) =>
    watched(document.name, async (context) => {
      const { recipe, detection } = await planRecipe(
        sourceOf(document),
        { from, write: writingOf('utf-8') },
        context,
        'none',
      );
      const doubt =
        detection?.content === 'binary'
          ? 'This looks like a binary file.'
          : detection?.certainty === 'close-call' && describeCloseCall(detection);
      if (doubt) warn(`${printable(document.name)}: ${doubt} Use --from to choose an encoding.`);
      const read = detection?.reading ?? recipe.read;
      const usage = usageOf(document, { ...recipe, read }, context);
      if (csv) return printCsv(usageRows(usage.characters));
      if (json) {
        const characters = usage.characters.map((used) => ({ codePoint: codePointsLabel(used.text), ...used }));
        return print(jsonLine({ file: path, encoding: read.encoding, ...usage, characters }));
      }
      const rows = usageRows(usage.characters).map((row) => row.map(String));
      printEach(usage.characters.length > 0 ? alignColumns(rows) : [], String);
      print(`Read as ${readingTitle(read, ' and ')}: ${describeUsage(usage)}`);
      const most = usage.encodings.includes('us-ascii') && usage.encodings.length > ENCODINGS.length / 2;
      print(
        `Encodings that hold them all: ${most ? `us-ascii and ${usage.encodings.length - 1} more` : usage.encodings.join(' ')}`,
      );
    }),
  );
}

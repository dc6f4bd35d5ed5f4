import { type Command, Option } from 'commander';
import { printable } from '../../../shared/1-text/printable';
import { type ReportRow, reportCsv, reportTable } from '../../../shared/8-planning/batch/report';
import { SURVEY_COLUMNS, type SurveyColumnName, sortedBy } from '../../../shared/8-planning/batch/survey';
import { inspectionBehind } from '../../library/inspect-file';
import { alignColumns } from '../columns';
import { describeInspection } from '../describe-inspection';
import { addScanOptions, forEachFile, reportOn, type ScanOptions } from '../inspect-input';
import { type ChosenFile, chosenFiles } from '../options';
import { jsonLine, print } from '../terminal';

interface Options extends ScanOptions {
  table?: boolean;
  csv?: boolean;
  sort?: SurveyColumnName;
}

const EXAMPLES = `
Examples:
  mojiscope inspect orders.csv
  mojiscope inspect exports --include '*.csv' --sort findings
  mojiscope inspect exports --csv > report.csv`;

async function printReports(files: readonly ChosenFile[], options: Options): Promise<void> {
  let separator = '';
  await forEachFile(files, options, async (file) => {
    const report = await reportOn(file, options);
    const inspection = inspectionBehind(report);
    print(
      options.json ? jsonLine(report) : separator + describeInspection(file.path, inspection, inspection.suggestions),
    );
    separator = '\n';
  });
}

async function printTable(files: readonly ChosenFile[], options: Options): Promise<void> {
  const found: ReportRow[] = [];
  await forEachFile(
    files,
    options,
    async (file) => {
      const report = await reportOn(file, { ...options, maxFindings: 0 }, { check: {} });
      found.push({ file: file.path, survey: inspectionBehind(report).survey });
    },
    ({ path }, error) => options.csv && found.push({ file: path, error }),
  );
  if (found.length === 0) return;
  const rows = options.sort ? sortedBy(found, options.sort) : found;
  if (options.csv) print(reportCsv(rows).slice(0, -1));
  else print(alignColumns(reportTable(rows).map((row) => row.map((cell) => printable(String(cell))))).join('\n'));
}

async function inspect(paths: string[], options: Options): Promise<void> {
  const files = await chosenFiles(paths, options);
  const asTable =
    options.table || options.csv || options.sort || (!options.json && files.some(({ inside }) => inside !== undefined));
  await (asTable ? printTable : printReports)(files, options);
}

export default function (command: Command): void {
  command
    .summary('say what encoding files are in and what is wrong with them')
    .description(
      'Say what encoding each file is in and why, list what is wrong with it, and suggest a repair. A folder gives a table.',
    );
  addScanOptions(command)
    .addOption(new Option('--table', 'print one row for each file').conflicts('json'))
    .addOption(new Option('--sort <column>', 'sort the table').choices(Object.keys(SURVEY_COLUMNS)).conflicts('json'))
    .addOption(new Option('--csv', 'print the table as CSV').conflicts('json'))
    .addHelpText('after', EXAMPLES)
    .action(inspect);
}

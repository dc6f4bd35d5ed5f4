import { join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { UserError } from '../../../shared/1-text/errors';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import { summarizeOutcomes, verifiedNote } from '../../../shared/8-planning/batch/outcome';
import { reportCsv } from '../../../shared/8-planning/batch/report';
import { ioError } from '../../engine/1-files/io-errors';
import { assertVerifiable } from '../../engine/3-convert/verify-output';
import type { ListedFile } from '../../engine/4-jobs/batch/list-files';
import { outcomeOfError } from '../../engine/4-jobs/batch/outcome-of-error';
import type { Preview } from '../../engine/4-jobs/preview/show-changes';
import type { ConversionReport, ConvertFileOptions } from '../../library/api';
import { conversionReport } from '../../library/conversion-report';
import { type ConvertExtras, convertFile } from '../../library/convert-file';
import { reportIn } from '../../library/failure';
import { HOST } from '../../library/host';
import { requestFrom } from '../../library/request';
import { collectByteEdit } from '../byte-ranges';
import { addConversionOptions } from '../conversion-options';
import { flowOf, hostFor, inputName, isStream, STANDARD_STREAM } from '../input';
import { keepOptimisingSoon } from '../long-job-flags';
import { addFolderOptions, type ChosenFile, chosenFiles, type FolderOptions } from '../options';
import { printReport } from '../outcome-report';
import { streamOutput, writeStream } from '../output';
import { isTerminal, print, printError, STDOUT } from '../terminal';

export { joinReplacePairs as rewriteArguments } from '../conversion-options';

interface Options extends ConvertFileOptions, FolderOptions {
  output?: string;
  outDir?: string;
  json?: boolean;
  csv?: boolean;
  diff?: boolean;
  list?: boolean;
}

const EXAMPLES = `
Examples:
  mojiscope convert orders.csv --to utf-8 -o orders-utf8.csv
  mojiscope convert garbled.txt --repair --diff
  mojiscope convert dump.sql.gz --to utf-8 -o dump-utf8.sql.gz
  mojiscope convert names.txt --to ascii --on-unmappable translit
  mojiscope convert exports --include '*.csv' --to utf-8 --in-place --backup --dry-run`;

function assertUsage(
  files: readonly ListedFile[],
  { output, outDir, inPlace, csv, edit, diff, to, recipe }: Options,
): void {
  const refuse = (message: string): never => {
    throw new UserError('usage', message);
  };
  if (csv && !(inPlace || outDir)) refuse('--csv goes with --out-dir or --in-place.');
  if (edit && files.length > 1) refuse('--edit takes one file, since offsets fit no other.');
  if (output === '' || outDir === '') refuse('The name of the output is empty.');
  if (inPlace || outDir) {
    if (files.some(({ path }) => path === STANDARD_STREAM || isStream(path)))
      refuse('Standard input has no name to keep: use -o, or name files.');
    return;
  }
  if (diff) return;
  const inFolder = files.find(({ inside }) => inside !== undefined);
  if (inFolder) {
    const folder = printable(inFolder.path.slice(0, inFolder.path.length - (inFolder.inside?.length ?? 0)) || '.');
    refuse(`${folder} is a folder. Convert its files with --out-dir or --in-place.`);
  }
  if (output && files.length > 1)
    refuse('-o takes one file. Use --out-dir for several, or "mojiscope merge" to join them.');
  if (to === undefined && recipe === undefined && files.length > 1)
    refuse('Several files in one output need one encoding. Say which, as in --to utf-8.');
}

function diffOf(path: string): Preview {
  const output = { fd: STDOUT, name: 'standard output', seekable: false };
  return { output, name: inputName(path), showsReturns: isTerminal(STDOUT) };
}

async function convert(paths: string[], options: Options): Promise<void> {
  if (options.list) return (await import('./encodings')).listLabels();
  const { output, outDir, inPlace, diff = false, json = false, csv = false } = options;
  const dryRun = diff || (options.dryRun ?? false);
  const request = requestFrom(options);
  if (request.guess) keepOptimisingSoon();
  if (Object.keys(options).every((name) => name === 'from'))
    throw new UserError('usage', 'Say which encoding to write, as in --to utf-8, or what to change, as in --eol lf.');
  const listed = await chosenFiles(paths, options, outDir);
  assertUsage(listed, options);
  const stream = inPlace || outDir ? undefined : streamOutput(output);
  if (stream && request.verify) assertVerifiable(stream);
  // Only in a stream does it make sense to have a file twice.
  const sources = new Map(listed.map((file) => [resolve(file.path), file]));
  const files = stream ? listed : [...sources.values()];
  const stdoutTaken = diff || (stream?.fd === STDOUT && !dryRun);
  const style = { json, csv, stdoutTaken, write: request.write, keepEncoding: request.keepEncoding };

  const reports: ConversionReport[] = [];
  let continued = false;
  const convertOne = async (
    { path, inside, from = request.from, error }: ChosenFile,
    target = '',
  ): Promise<ConversionReport> => {
    if (error) throw error;
    if (outDir && sources.has(resolve(target)))
      throw ioError(target, 'write', 'it is one of the sources, which are never written over');
    const host = {
      ...hostFor(path),
      request: { ...request, from },
      flow: () => flowOf(path),
      preview: diff ? diffOf(path) : undefined,
      skipBinary: inside !== undefined,
    };
    const convertTo = (out: string | null, extras?: Partial<ConvertExtras>): Promise<ConversionReport> =>
      convertFile(path, out, { ...options, dryRun, [HOST]: { ...host, ...extras } }).catch(reportIn);
    if (!stream) return convertTo(inPlace ? null : target, { makeFolders: outDir ? { inside } : undefined });
    return writeStream(
      stream,
      (output) => convertTo(null, { stream: { kind: 'stream', output, continued } }),
      ({ to }) => to,
    );
  };
  for (const file of files) {
    const report = await convertOne(file, outDir ? join(outDir, file.name) : output).catch((error: unknown) =>
      conversionReport(outcomeOfError(error), { file: file.path, dryRun, write: request.write }),
    );
    continued ||= !diff && report.status === 'converted';
    if (request.keepEncoding && options.from && report.status === 'converted' && report.changes.length === 0)
      report.warnings.push('Without --to it keeps its encoding, so nothing changed. Add --to utf-8 to convert it.');
    reports.push(report);
    printReport(report, style);
  }
  if (csv) {
    const rows = files.map(({ path }, index) => ({ file: path, outcome: reports[index] }));
    print(reportCsv(rows, dryRun).slice(0, -1));
  } else if (!json && (inPlace || outDir)) {
    (dryRun && !diff ? print : printError)(
      `${counted(files.length, 'file')}: ${summarizeOutcomes(reports, dryRun)}.${verifiedNote(reports)}`,
    );
  } else if (!json && reports[0]?.verified) {
    printError(`${printable(output ?? '')}:${verifiedNote(reports)}`);
  }
}

export default function (command: Command): void {
  command
    .summary('convert files to another encoding, repairing them if asked')
    .description(
      'Convert files to another encoding. Nothing is lost unless you allow it, and every change is reported.',
    )
    .argument('[files...]', 'files or folders; none, or -, means standard input');
  addConversionOptions(command)
    .optionsGroup('Output (the default is standard output):')
    .addOption(new Option('-o, --output <file>', 'write one file').conflicts(['outDir', 'inPlace']))
    .addOption(
      new Option('--out-dir <folder>', 'write files of the same names there, folders kept').conflicts('inPlace'),
    )
    .option('--in-place', 'replace each file; binaries, close calls and files that are already right are left')
    .option('--backup', 'with --in-place, keep each original as NAME.bak')
    .option('--force', 'replace an existing output; with --in-place, convert doubtful files too')
    .option('--verify', 'read the output back before it takes its place; --in-place always does up to 256 MB')
    .option('--dry-run', 'say what would happen, with samples of the change, and write nothing')
    .addOption(new Option('--diff', 'print a unified diff of the text, and write nothing').conflicts('csv'))
    .optionsGroup('Options:')
    .option('-l, --list', 'list the names of the encodings, as iconv does')
    .option('--recipe <file>', 'follow a recipe saved from the window; other options override it')
    .option(
      '--edit <start-end=hex>',
      'first put these bytes in place of a range, as in 16-17=C3A7; repeatable',
      collectByteEdit,
    )
    .option('--json', 'report as one JSON object for each file')
    .addOption(new Option('--csv', 'report as a table in CSV').conflicts('json'));
  addFolderOptions(command).addHelpText('after', EXAMPLES).action(convert);
}

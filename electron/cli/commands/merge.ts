import { resolve } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../../../shared/1-text/errors';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import { type FileOutcome, type MergeOutcome, verifiedNote } from '../../../shared/8-planning/batch/outcome';
import type { Copy } from '../../engine/1-files/deliver';
import { isTargetExists } from '../../engine/1-files/target';
import { assertVerifiable } from '../../engine/3-convert/verify-output';
import type { ListedFile } from '../../engine/4-jobs/batch/list-files';
import { type MergeJob, mergeDocuments } from '../../engine/4-jobs/merge/merge-documents';
import type { ConvertOptions } from '../../library/api';
import { conversionReport } from '../../library/conversion-report';
import { mayTakeLong, runInWorker } from '../../library/long-task';
import { requestFrom } from '../../library/request';
import { addConversionOptions } from '../conversion-options';
import { withInputs } from '../input';
import { addFolderOptions, chosenFiles, type FolderOptions } from '../options';
import { printReport } from '../outcome-report';
import { streamOutput, writeStream } from '../output';
import { print, printError, STDOUT } from '../terminal';
import { watched } from '../watched';

export { joinReplacePairs as rewriteArguments } from '../conversion-options';

interface Options extends ConvertOptions, FolderOptions {
  output?: string;
  headerOnce?: boolean;
  sideBySide?: boolean;
  force?: boolean;
  verify?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  mojiscope merge january.csv february.csv --to utf-8 --header-once -o quarter.csv
  mojiscope merge names.txt towns.txt --side-by-side --to utf-8 -o people.csv
  mojiscope merge logs --include '*.log' --to utf-8 --eol lf -o all.log`;

async function runMerge(job: MergeJob): Promise<MergeOutcome> {
  const size = job.inputs.reduce((sum, { document }) => sum + document.size, 0);
  const inWorker = job.destination?.kind === 'file' && !job.dryRun && mayTakeLong(size, job.request);
  return watched('Merging', (context) =>
    inWorker ? runInWorker('mergeDocuments', job, context) : mergeDocuments(job, context),
  );
}

function separatorOfColumns({ sideBySide, separator = ',', headerOnce, columns }: Options): string | undefined {
  if (!sideBySide) return undefined;
  const other = headerOnce ? '--header-once' : columns && '--columns';
  if (other) throw new UserError('usage', `--side-by-side makes each file one column, so ${other} has no meaning.`);
  if (separator > '\x7f') throw new UserError('usage', '--side-by-side takes an ASCII character as its --separator.');
  return separator;
}

async function merge(paths: string[], options: Options): Promise<void> {
  const { output, headerOnce = false, force = false, dryRun = false, json = false } = options;
  const sideBySide = separatorOfColumns(options);
  const request = requestFrom(sideBySide ? { ...options, to: options.to ?? 'utf-8', separator: undefined } : options);
  if (request.keepEncoding) throw new UserError('usage', 'Say which encoding to write, as in --to utf-8.');
  // The output of an earlier run may lie in a folder that is being merged.
  const isEarlierOutput = ({ inside, path }: ListedFile): boolean =>
    inside !== undefined && resolve(path) === resolve(output ?? '');
  const files = (await chosenFiles(paths, options)).filter((file) => file.error || !isEarlierOutput(file));
  for (const { error } of files) if (error) throw error;
  const stream = streamOutput(output);
  if (stream && request.verify) assertVerifiable(stream);

  const merged = await withInputs(
    files.map(({ path }) => path),
    (documents) => {
      const inputs = documents.map((document, index) => ({
        document,
        from: files[index].from,
        skipBinary: files[index].inside !== undefined,
      }));
      const mergeTo = (destination: Copy): ReturnType<typeof runMerge> =>
        runMerge({ inputs, request, headerOnce, sideBySide, destination, dryRun });
      return stream
        ? writeStream(
            stream,
            (shown) => mergeTo({ kind: 'stream', output: shown }),
            () => request.write.encoding,
          )
        : mergeTo({ kind: 'file', path: output ?? '', overwrite: force });
    },
  ).catch((error: unknown) => {
    throw isTargetExists(error) ? new UserError('io', `${error.message} Add --force to replace it.`) : error;
  });

  const style = { json, stdoutTaken: stream?.fd === STDOUT && !dryRun, write: request.write };
  merged.files.forEach((outcome, index) => {
    const heldBack = merged.refused && outcome.status === 'converted';
    const told: FileOutcome = heldBack
      ? { ...outcome, status: 'skipped', changes: [], problems: ['Another file stopped the merge.'] }
      : outcome;
    const circumstances = {
      file: files[index].path,
      output: stream ? undefined : output,
      dryRun,
      write: request.write,
    };
    printReport(conversionReport(told, circumstances), style);
  });
  if (json || stream) return;
  const count = counted(merged.files.filter(({ status }) => status === 'converted').length, 'file');
  const name = printable(output ?? '');
  if (merged.refused) printError(`${name} was not written.`);
  else
    (dryRun ? print : printError)(
      `${dryRun ? 'Would merge' : 'Merged'} ${count} into ${name}: ${counted(merged.bytesWritten, 'byte')}.${verifiedNote(merged.files)}`,
    );
}

export default function (command: Command): void {
  command
    .summary('join files of different encodings into one')
    .description(
      'Join files in the order given, each read in its own encoding, with no byte order mark left inside and a line end between files where one is missing.',
    )
    .argument('<files...>', 'files or folders; - means standard input');
  addConversionOptions(command, 'required, except with --side-by-side')
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .option('--header-once', 'keep the header of the first file only, as for CSV files')
    .option('--side-by-side', 'make each file a column, with --separator between them (default: a comma, in UTF-8)')
    .option('--force', 'replace an existing output')
    .option('--verify', 'read the output back before it takes its place')
    .option('--dry-run', 'say what would happen and write nothing')
    .optionsGroup('Options:')
    .option('--json', 'report as one JSON object for each file');
  addFolderOptions(command).addHelpText('after', EXAMPLES).action(merge);
}

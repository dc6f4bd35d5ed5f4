import { join } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../../../shared/1-text/errors';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import { verifiedNote } from '../../../shared/8-planning/batch/outcome';
import { objectionTo } from '../../../shared/8-planning/conversion/judge-plan';
import { type ConversionRequest, planRecipe } from '../../../shared/8-planning/conversion/plan-recipe';
import { parseSize, type SplitOutcome, type SplitRule } from '../../../shared/8-planning/split/split-request';
import { type Document, sourceOf } from '../../engine/1-files/open-file';
import { isTargetExists } from '../../engine/1-files/target';
import { type SplitJob, splitDocument } from '../../engine/4-jobs/split/split-document';
import type { ConvertOptions } from '../../library/api';
import { conversionReport } from '../../library/conversion-report';
import { mayTakeLong, runInWorker } from '../../library/long-task';
import { requestFrom } from '../../library/request';
import { addConversionOptions } from '../conversion-options';
import { isStream, orStandardInput, STANDARD_STREAM, withInput } from '../input';
import { positiveInteger } from '../options';
import { printReport } from '../outcome-report';
import { jsonLine, print, printError } from '../terminal';
import { watched } from '../watched';

export { joinReplacePairs as rewriteArguments } from '../conversion-options';

interface Options extends ConvertOptions {
  lines?: number;
  size?: number;
  outDir: string;
  header?: boolean;
  force?: boolean;
  verify?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  mojiscope split orders.csv --lines 100000 --header --out-dir parts
  mojiscope split contacts.vcf --size 10MB --to utf-8 --out-dir parts`;

function sizeOption(typed: string): number {
  const size = parseSize(typed);
  if (size === undefined) throw new InvalidArgumentError('Give a number of bytes, as in 5000, 64K or 10MB.');
  return size;
}

function ruleFrom({ lines, size, header = false }: Options): SplitRule {
  if (lines !== undefined && size === undefined) return { by: 'records', count: lines, header };
  if (size !== undefined && lines === undefined) return { by: 'size', count: size, header };
  throw new UserError('usage', 'Say where to cut, with either --lines or --size.');
}

function runSplit(
  document: Document,
  request: ConversionRequest,
  rest: Omit<SplitJob, 'document' | 'plan'>,
): Promise<SplitOutcome> {
  return watched('Splitting', async (context) => {
    const plan = await planRecipe(sourceOf(document), request, context);
    const objection = objectionTo(plan);
    if (objection) return { file: objection, parts: [] };
    const job = { ...rest, document, plan };
    return mayTakeLong(document.size, request)
      ? runInWorker('splitDocument', job, context)
      : splitDocument(job, context);
  });
}

async function split(named: string | undefined, options: Options): Promise<void> {
  const { outDir, force = false, dryRun = false, json = false } = options;
  const rule = ruleFrom(options);
  const request = requestFrom(options);
  const [path] = orStandardInput(named === undefined ? [] : [named]);
  const stem = path === STANDARD_STREAM || isStream(path) ? 'part' : undefined;
  const folder = { path: outDir, overwrite: force };
  const { file, parts } = await withInput(path, (document) =>
    runSplit(document, request, { rule, name: stem, folder, dryRun, verify: request.verify }),
  ).catch((error: unknown) => {
    throw isTargetExists(error) ? new UserError('io', `${error.message} Add --force to replace it.`) : error;
  });
  const { write, keepEncoding } = request;
  const report = conversionReport(file, { file: path, output: outDir, dryRun, write });
  if (json && parts.length > 0) {
    const listed = parts.map(({ name, size, records }) => ({
      output: join(outDir, name),
      bytesWritten: size,
      records,
    }));
    const bytesWritten = parts.reduce((sum, { size }) => sum + size, 0);
    print(jsonLine({ ...report, bytesWritten, parts: listed }));
    return;
  }
  printReport(report, { json, stdoutTaken: false, write, keepEncoding });
  if (parts.length === 0) return;
  const names = [...new Set([parts[0], parts[parts.length - 1]])].map(({ name }) => printable(name)).join(' to ');
  (dryRun ? print : printError)(
    `${dryRun ? 'Would write' : 'Wrote'} ${counted(parts.length, 'part')} into ${printable(outDir)}: ${names}.${verifiedNote([file])}`,
  );
}

export default function (command: Command): void {
  command
    .summary('cut a file into parts that each stand alone')
    .description(
      'Cut a file between its records, never inside a character, a quoted cell or a vCard. Each part has the byte order mark, and the names sort in order.',
    )
    .argument('[file]', 'the file; - means standard input')
    .optionsGroup('Parts:')
    .option(
      '--lines <count>',
      'the most records in a part, the header aside: lines, rows, cards or statements',
      positiveInteger,
    )
    .option('--size <bytes>', 'the most bytes in a part, as in 5000, 64K or 10MB', sizeOption)
    .option('--header', "start every part with a table's header, a dump's settings or a text's first line")
    .requiredOption('--out-dir <folder>', 'where to write the parts')
    .option('--force', 'replace existing parts')
    .option('--verify', 'read each part back before it takes its place')
    .option('--dry-run', 'say what would happen and write nothing');
  addConversionOptions(command)
    .optionsGroup('Options:')
    .option('--json', 'report as one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(split);
}

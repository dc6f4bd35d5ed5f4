import { type Command, Option } from 'commander';
import { showInvalid } from '../../../shared/1-text/invalid-bytes';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import type { TaskContext } from '../../../shared/1-text/task-context';
import { resolveLabel } from '../../../shared/2-codecs/base/catalogue';
import { assertPattern, describeOverrun, LONGEST_MATCH } from '../../../shared/4-steps/replace/pattern';
import { type Pattern, plainRecipe, type Reading } from '../../../shared/5-recipe/recipe';
import type { Hit } from '../../../shared/7-analysis/search/hit';
import { lineCounter } from '../../../shared/7-analysis/search/line-counter';
import { search } from '../../../shared/7-analysis/search/search';
import { describeCloseCall } from '../../../shared/8-planning/conversion/judge-plan';
import { detectFully, statedReading } from '../../../shared/8-planning/conversion/plan-recipe';
import { ClosedPipe } from '../../engine/1-files/io-errors';
import { type Document, sourceOf } from '../../engine/1-files/open-file';
import { EXIT, reportFailure, setExitStatus } from '../exit-status';
import { inputName, withInput } from '../input';
import { addFolderOptions, chosenFiles, type FolderOptions, positiveInteger } from '../options';
import { jsonLine, print, warn } from '../terminal';
import { watched } from '../watched';

interface Options extends FolderOptions {
  regex?: boolean;
  hex?: boolean;
  ignoreCase?: boolean;
  word?: boolean;
  from?: string;
  count?: boolean;
  maxCount?: number;
  json?: boolean;
}

const NOTES = `
Each hit is printed as FILE:LINE:OFFSET: TEXT, with the offset in bytes from 0.
A match can be up to ${counted(LONGEST_MATCH, 'character')} long; a warning says where a pattern runs past that.
The exit status is 0 if anything was found, 1 if nothing was, and 2 after an error.

Examples:
  mojiscope find 'Müller' orders.csv
  mojiscope find U+00A0 orders.csv
  mojiscope find --regex '[^\\x00-\\x7F]+' orders.csv
  mojiscope find --hex 'EF BB BF' merged.csv --json`;

async function readingFor(document: Document, { from, hex }: Options, context: TaskContext): Promise<Reading> {
  if (from !== undefined) return statedReading(sourceOf(document), from);
  const detection = await detectFully(sourceOf(document), context);
  if (detection.certainty === 'close-call' && !hex) {
    warn(`${printable(document.name)}: ${describeCloseCall(detection)} Use --from to choose.`);
  }
  return detection.reading;
}

function formatHit(file: string, { start, end, lead, match, trail }: Hit, line: number, json?: boolean): string {
  if (json) return jsonLine({ file, offset: start, length: end - start, line, match: showInvalid(match) });
  return printable(`${file}:${line}:${start}: ${lead}${match}${trail}`);
}

/** Prints the hits and returns how many there were. */
async function findIn(
  path: string,
  document: Document,
  pattern: Pattern,
  options: Options,
  context: TaskContext,
): Promise<number> {
  const { json, count: countOnly, maxCount = Number.POSITIVE_INFINITY } = options;
  const file = json ? path : inputName(path);
  const source = sourceOf(document);
  const recipe = plainRecipe(await readingFor(document, options, context));
  const lineAt = lineCounter(source, recipe);
  let count = 0;
  let firstOverrun: number | undefined;
  for (const batch of search(source, recipe, pattern)) {
    const hits = batch.hits.slice(0, maxCount - count);
    if (hits.length > 0 && !countOnly)
      print(hits.map((hit) => formatHit(file, hit, lineAt(hit.start), json)).join('\n'));
    firstOverrun ??= batch.overruns[0];
    count += hits.length;
    if (count === maxCount) break;
    context.progress({ done: batch.reached, total: source.size });
  }
  if (countOnly) print(json ? jsonLine({ file, count }) : `${printable(file)}:${count}`);
  if (firstOverrun !== undefined)
    warn(`${printable(inputName(path))}: ${describeOverrun(firstOverrun)} Such hits are cut short or missing.`);
  return count;
}

async function find(source: string, paths: string[], options: Options): Promise<void> {
  const mode = options.hex ? 'hex' : options.regex ? 'regex' : 'text';
  const pattern: Pattern = { source, mode, ignoreCase: options.ignoreCase ?? false, wholeWord: options.word };
  assertPattern(pattern);
  if (options.from !== undefined) resolveLabel(options.from);
  let count = 0;
  for (const { path, error } of await chosenFiles(paths, options)) {
    try {
      if (error) throw error;
      count += await withInput(path, (document) =>
        watched(document.name, (context) => findIn(path, document, pattern, options, context)),
      );
    } catch (failure) {
      if (failure instanceof ClosedPipe) throw failure;
      reportFailure(failure);
    }
  }
  if (count === 0) setExitStatus(EXIT.findings);
}

export default function (command: Command): void {
  command
    .summary('find text, a regular expression, bytes or a code point')
    .description('Search files in whatever encoding they are in, and give the line and byte offset of each hit.')
    .argument('<pattern>', 'text, or code points such as U+00A0')
    .argument('[files...]', 'files or folders; none, or -, means standard input')
    .option('--regex', 'the pattern is a JavaScript regular expression')
    .addOption(new Option('--hex', 'the pattern is bytes, as in "C3 A9"').conflicts(['regex', 'ignoreCase', 'word']))
    .option('-i, --ignore-case', 'match capital and small letters alike')
    .option('-w, --word', 'match whole words only')
    .option('-f, --from <encoding>', 'read the files in this encoding instead of detecting it')
    .option('-c, --count', 'print only the number of hits in each file')
    .option('-m, --max-count <n>', 'stop after this many hits in a file', positiveInteger)
    .option('--json', 'report as one JSON object for each hit');
  addFolderOptions(command).addHelpText('after', NOTES).action(find);
}

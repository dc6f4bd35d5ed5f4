// What convert, merge and split say about each file.

import { printable } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import type { Writing } from '../../shared/5-recipe/recipe';
import { describeUnsearched, statusText } from '../../shared/8-planning/batch/outcome';
import { losslessWays } from '../../shared/8-planning/conversion/lossless-ways';
import type { ConversionReport } from '../library/api';
import { EXIT, type ExitStatus, setExitStatus } from './exit-status';
import { inputName } from './input';
import { jsonLine, print, printError } from './terminal';

export interface ReportStyle {
  json: boolean;
  /** The caller prints a table at the end. */
  csv?: boolean;
  /** The converted text goes to standard output, so everything else goes to standard error. */
  stdoutTaken: boolean;
  write: Writing;
  keepEncoding?: boolean;
}

const ADVICE: Partial<Record<NonNullable<ConversionReport['cause']>, string>> = {
  'close-call': 'Name the right one with --from, or add --force to take the first.',
  doubtful: 'Look at it with `mojiscope inspect`, or add --force to convert it all the same.',
  converted: 'Add --force to convert it all the same.',
  mixed: 'Add --repair to read each part in its own encoding.',
  exists: 'Add --force to replace it.',
};

const INVALID_CHOICES = '--on-invalid replace, escape or drop';

function adviceFor({ status, cause, invalid, unmappable }: ConversionReport, write: Writing): string[] {
  if (cause === 'binary' && status === 'refused') return ['If it is text after all, name its encoding with --from.'];
  if (cause === 'mixed' && invalid) return [`${ADVICE.mixed} Or choose ${INVALID_CHOICES}.`];
  if (cause !== 'would-lose-data') return cause && ADVICE[cause] ? [ADVICE[cause]] : [];
  const others =
    write.onUnmappable === 'translit' ? '--substitute CHAR=TEXT' : '--on-unmappable translit, replace, escape or drop';
  return [
    ...losslessWays(unmappable, write),
    invalid && write.onInvalid === 'fail' && `Name the right encoding with --from, or choose ${INVALID_CHOICES}.`,
    unmappable.some(({ writtenAs }) => writtenAs === undefined) && `Choose a wider encoding, or ${others}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function exitStatusOf({ status, cause }: ConversionReport): ExitStatus {
  if (status === 'failed') return EXIT.error;
  return status === 'refused' || cause === 'close-call' || cause === 'doubtful' ? EXIT.findings : EXIT.done;
}

function headline(report: ConversionReport, { write, keepEncoding }: ReportStyle): string | undefined {
  const { status, encoding, output, dryRun } = report;
  const to = encodingTitle(report.to);
  if (status === 'refused') return keepEncoding ? 'not converted' : `not converted to ${to}`;
  if (status === 'skipped') return 'skipped';
  if (!dryRun) return undefined;
  if (status === 'unchanged') return statusText(report, dryRun);
  const action = keepEncoding
    ? `would stay in ${to}`
    : `would be converted from ${encodingTitle(encoding ?? write.encoding)} to ${to}`;
  return `${action}${output ? `, into ${printable(output)}` : ''}`;
}

function sampleLines({ samples = [] }: ConversionReport): string[] {
  return samples.flatMap(({ line, before, after }) => {
    const place = `line ${line}:`;
    return [`${place} - ${printable(before)}`, `${' '.repeat(place.length)} + ${printable(after)}`];
  });
}

function describeReport(report: ConversionReport, style: ReportStyle): string[] {
  const { file = '', status, warnings, problems, changes } = report;
  const advice = adviceFor(report, { ...style.write, encoding: report.to });
  // The message of a failure names its file.
  if (status === 'failed') return [`mojiscope: ${[...problems, ...advice].join(' ')}`];
  const name = printable(inputName(file));
  const title = headline(report, style);
  if (status === 'refused' && style.stdoutTaken && !report.dryRun && report.bytesRead !== undefined)
    advice.unshift('Whatever went to standard output is incomplete.');
  // A plain conversion says nothing, and so promises nothing.
  const unsearched = changes.length > 0 && warnings.length === 0 && describeUnsearched(report);
  if (unsearched) advice.push(`${unsearched} \`mojiscope check\` searches all of the output.`);
  const details = [
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...problems,
    ...changes,
    ...sampleLines(report),
    ...advice,
  ];
  return title
    ? [`${name}: ${title}`, ...details.map((detail) => `  ${detail}`)]
    : details.map((detail) => `${name}: ${detail}`);
}

/** Says all that was changed, lost or doubted, and sets the exit status. A plain conversion says nothing. */
export function printReport(report: ConversionReport, style: ReportStyle): void {
  setExitStatus(exitStatusOf(report));
  if (style.json) (style.stdoutTaken ? printError : print)(jsonLine(report));
  if ((style.json || style.csv) && (style.stdoutTaken || exitStatusOf(report) === EXIT.done)) return;
  const lines = describeReport(report, style);
  const isTheAnswer = report.dryRun && !style.stdoutTaken && exitStatusOf(report) === EXIT.done;
  if (lines.length > 0) (isTheAnswer ? print : printError)(lines.join('\n'));
}

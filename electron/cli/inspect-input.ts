// What inspect and check share: their options and the loop over files.

import type { Command } from 'commander';
import { printable } from '../../shared/1-text/printable';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import { describeCell } from '../../shared/3-syntax/cell-place';
import type { Finding } from '../../shared/7-analysis/findings/finding';
import { recordCaution } from '../../shared/8-planning/conversion/cautions';
import { ClosedPipe } from '../engine/1-files/io-errors';
import type { InspectionReport, InspectOptions } from '../library/api';
import { HOST } from '../library/host';
import { type InspectExtras, inspectFile } from '../library/inspect-file';
import { FINDINGS_IN_REPORT } from '../library/inspection-report';
import { EXIT, reportFailure, setExitStatus } from './exit-status';
import { addFormatOptions } from './format-options';
import { hostFor, inputName } from './input';
import { addFolderOptions, type ChosenFile, type FolderOptions, positiveInteger, wholeNumber } from './options';
import { jsonLine, print, printError } from './terminal';

export interface ScanOptions extends InspectOptions, FolderOptions {
  json?: boolean;
}

const LISTED_IN_TEXT = 10;

export function addScanOptions(command: Command): Command {
  command
    .argument('[files...]', 'files or folders; none, or -, means standard input')
    .option('-f, --from <encoding>', 'read the files as this (default: detected, per file)')
    .option('--record-length <bytes>', 'break fixed-length records into lines', positiveInteger)
    .option(
      '--max-findings <count>',
      `how many to list for a file (default: ${LISTED_IN_TEXT}, or ${FINDINGS_IN_REPORT} in JSON); counts are always exact`,
      wholeNumber,
    )
    .option('--json', 'print one JSON object for each file');
  return addFolderOptions(addFormatOptions(command));
}

/** The library's report on one file. */
export async function reportOn(
  file: ChosenFile,
  options: ScanOptions,
  extras?: InspectExtras,
): Promise<InspectionReport> {
  const { json, maxFindings = json ? FINDINGS_IN_REPORT : LISTED_IN_TEXT } = options;
  const { path, from = options.from } = file;
  const report = await inspectFile(path, { ...options, from, maxFindings, [HOST]: { ...hostFor(path), ...extras } });
  const uneven = recordCaution(options, report.size);
  if (uneven) printError(`${printable(inputName(path))}: Warning: ${uneven}`);
  return report;
}

/** One file's failure is reported, and does not stop the others. */
export async function forEachFile(
  files: readonly ChosenFile[],
  { from, json }: ScanOptions,
  visit: (file: ChosenFile) => Promise<void>,
  onFailure?: (file: ChosenFile, message: string) => void,
): Promise<void> {
  if (from !== undefined) resolveLabel(from);
  for (const file of files) {
    try {
      if (file.error) throw file.error;
      await visit(file);
    } catch (error) {
      if (error instanceof ClosedPipe) {
        // Files that were never looked at must not pass.
        setExitStatus(EXIT.error);
        throw error;
      }
      const { message } = reportFailure(error);
      if (json) print(jsonLine({ file: file.path, error: message }));
      onFailure?.(file, message);
    }
  }
}

/** ` (row 2, column 3 “town”)`, or nothing outside a table. */
export function cellNote({ row, column, columnName }: Finding): string {
  return row === undefined || column === undefined ? '' : ` (${describeCell({ row, column, columnName })})`;
}

export function placeOf(finding: Finding): string {
  const { line, offset } = finding;
  return `${line === undefined ? '' : `line ${line}, `}offset ${offset}${cellNote(finding)}`;
}

// What inspect and check share: their options, the loop over files, and the JSON.

import type { Command } from 'commander';
import type { TaskContext } from '../../shared/1-text/task-context';
import { resolveLabel } from '../../shared/2-codecs/base/catalogue';
import {
  FINDING_TYPES,
  type Finding,
  type FindingKind,
  type FindingType,
} from '../../shared/7-analysis/findings/finding';
import { ClosedPipe } from '../engine/1-files/io-errors';
import type { Document } from '../engine/1-files/open-file';
import type { Inspection } from '../engine/4-jobs/batch/inspect-file';
import { EXIT, reportFailure, setExitStatus } from './exit-status';
import { inputName, withInput } from './input';
import { addFolderOptions, type ChosenFile, type FolderOptions, positiveInteger, wholeNumber } from './options';
import { jsonLine, print } from './terminal';
import { watched } from './watched';

export interface ScanOptions extends FolderOptions {
  from?: string;
  recordLength?: number;
  maxFindings?: number;
  json?: boolean;
}

const LISTED_IN_TEXT = 10;
const LISTED_IN_JSON = 1000;

export function addScanOptions(command: Command): Command {
  command
    .argument('[files...]', 'files or folders; none, or -, means standard input')
    .option('-f, --from <encoding>', 'read the files as this (default: detected, per file)')
    .option('--record-length <bytes>', 'break fixed-length records into lines', positiveInteger)
    .option(
      '--max-findings <count>',
      `how many to list for a file (default: ${LISTED_IN_TEXT}, or ${LISTED_IN_JSON} in JSON); counts are always exact`,
      wholeNumber,
    )
    .option('--json', 'print one JSON object for each file');
  return addFolderOptions(command);
}

export function listLimitOf({ maxFindings, json }: ScanOptions): number {
  return maxFindings ?? (json ? LISTED_IN_JSON : LISTED_IN_TEXT);
}

/** One file's failure is reported, and does not stop the others. */
export async function forEachFile(
  files: readonly ChosenFile[],
  { from, json }: ScanOptions,
  visit: (file: ChosenFile, document: Document, context: TaskContext) => Promise<void>,
  onFailure?: (file: ChosenFile, message: string) => void,
): Promise<void> {
  if (from !== undefined) resolveLabel(from);
  for (const file of files) {
    try {
      if (file.error) throw file.error;
      await withInput(file.path, (document) =>
        watched(inputName(file.path), (context) => visit(file, document, context)),
      );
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

export function unlistedFindings({ survey, findings }: Inspection): number {
  return Object.values(survey.counts).reduce((sum, count) => sum + count, 0) - findings.length;
}

export function placeOf({ line, offset }: Finding): string {
  return `${line === undefined ? '' : `line ${line}, `}offset ${offset}`;
}

export function inspectionJson(file: string, inspection: Inspection): Record<string, unknown> {
  const { survey, recipe, lines, findings } = inspection;
  const counts: Partial<Record<FindingKind, number>> = {};
  for (const [type, count] of Object.entries(survey.counts)) {
    const { kind } = FINDING_TYPES[type as FindingType];
    counts[kind] = (counts[kind] ?? 0) + count;
  }
  return {
    file,
    encoding: survey.content === 'binary' ? null : recipe.read.encoding,
    mixed: survey.encodings.length > 1 ? survey.encodings : undefined,
    certainty: survey.certainty,
    content: survey.content,
    size: survey.size,
    bom: survey.bom,
    lines,
    lineEndings: survey.lineEndings,
    counts,
    findings,
    capped: unlistedFindings(inspection) > 0,
  };
}

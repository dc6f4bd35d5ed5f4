import type { ErrorCode } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import type { ConversionReport } from '../../6-pipeline/general/report';
import { VERIFIED } from '../../6-pipeline/verify/policy';
import type { Certainty } from '../../7-analysis/detect/detection';
import type { ChangeSample } from '../../7-analysis/diff/change-samples';

/** `unchanged` is a file that was already right; `refused` is one whose conversion would lose data. */
export type OutcomeStatus = 'converted' | 'unchanged' | 'skipped' | 'refused' | 'failed';

/** What became of one file of a batch or a merge, or would in a dry run. */
export interface FileOutcome {
  status: OutcomeStatus;
  /** What it was read as. */
  encoding?: string;
  /** What it was written in, if that was left to the file. */
  to?: string;
  /** Absent if the user named the encoding. */
  certainty?: Certainty;
  /** Why it was skipped, or refused without being read through, or failed. */
  cause?: ErrorCode | 'close-call' | 'converted' | 'mixed' | 'exists';
  /** Sentences that say why it was not converted. */
  problems: string[];
  warnings: string[];
  /** Sentences that say how the output's text differs from the file's. */
  changes: string[];
  /** The first lines that a dry run would change. */
  samples?: ChangeSample[];
  report?: ConversionReport;
  backup?: string;
  /** The output was read back, and is the text that was meant. */
  verified?: boolean;
}

export interface MergeOutcome {
  /** A file could not be read, or not be converted without loss, so there is no output. */
  refused: boolean;
  files: FileOutcome[];
  bytesWritten: number;
  verified?: boolean;
}

export function bareOutcome(status: OutcomeStatus, details: Partial<FileOutcome> = {}): FileOutcome {
  return { status, problems: [], warnings: [], changes: [], ...details };
}

const STATUS_WORDS: Record<OutcomeStatus, string> = {
  converted: 'converted',
  unchanged: 'already right',
  skipped: 'skipped',
  refused: 'refused',
  failed: 'failed',
};

export function statusText(status: OutcomeStatus, dryRun: boolean): string {
  return dryRun && status === 'converted' ? 'to convert' : STATUS_WORDS[status];
}

/** All that there is to say about a file, as sentences. */
export function detailsOf({ problems, warnings, changes, verified }: FileOutcome): string[] {
  return [...problems, ...warnings, ...changes, ...(verified ? [VERIFIED] : [])];
}

/** `3 converted, 1 already right, 1 failed` */
export function summarizeOutcomes(outcomes: readonly FileOutcome[], dryRun: boolean): string {
  return (Object.keys(STATUS_WORDS) as OutcomeStatus[])
    .map((status) => ({
      count: outcomes.filter((other) => other.status === status).length,
      word: statusText(status, dryRun),
    }))
    .filter(({ count }) => count > 0)
    .map(({ count, word }) => counted(count, word, word))
    .join(', ');
}

/** A sentence to follow a summary, with its space; empty if nothing was verified. */
export function verifiedNote(outcomes: readonly FileOutcome[]): string {
  const converted = outcomes.filter(({ status }) => status === 'converted');
  const count = converted.filter(({ verified }) => verified).length;
  if (count === 0) return '';
  return count === converted.length ? ` ${VERIFIED}` : ` ${counted(count, 'was', 'were')} read back and verified.`;
}

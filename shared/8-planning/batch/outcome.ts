import type { ErrorCode } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import type { GuessMade } from '../../6-pipeline/general/guesses-made';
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
  cause?: ErrorCode | 'close-call' | 'doubtful' | 'converted' | 'mixed' | 'exists';
  /** Sentences that say why it was not converted. */
  problems: string[];
  warnings: string[];
  /** Sentences that say how the output's text differs from the file's. */
  changes: string[];
  /** The first lines that a dry run would change. */
  samples?: ChangeSample[];
  /** How much of it was searched for garbled and doubtful text. */
  bytesInspected?: number;
  /** Present if guessing was asked for. */
  guesses?: GuessMade[];
  report?: ConversionReport;
  /** In the library's flat form of an outcome, which has no `report`. */
  bytesRead?: number;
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

const LEFT_WITH_WARNING = 'left with a warning';

export function statusText({ status, warnings }: FileOutcome, dryRun: boolean): string {
  if (status === 'unchanged' && warnings.length > 0) return LEFT_WITH_WARNING;
  return dryRun && status === 'converted' ? 'to convert' : STATUS_WORDS[status];
}

/** Silence about a big file is no all-clear. */
export function describeUnsearched(outcome: FileOutcome): string | undefined {
  const { status, bytesInspected, report, bytesRead = report?.bytesRead ?? 0 } = outcome;
  if (status !== 'converted' || bytesInspected === undefined || bytesInspected >= bytesRead) return;
  return `Only ${counted(bytesInspected, 'byte')} of it were searched for garbled or doubtful text.`;
}

/** All that there is to say about a file, as sentences. */
export function detailsOf(outcome: FileOutcome): string[] {
  const { problems, warnings, changes, verified } = outcome;
  const notes = [describeUnsearched(outcome), verified && VERIFIED].filter((note) => typeof note === 'string');
  return [...problems, ...warnings, ...changes, ...notes];
}

/** `3 converted, 1 already right, 1 failed` */
export function summarizeOutcomes(outcomes: readonly FileOutcome[], dryRun: boolean): string {
  const words = Object.keys(STATUS_WORDS).flatMap((status) =>
    outcomes.filter((outcome) => outcome.status === status).map((outcome) => statusText(outcome, dryRun)),
  );
  return Array.from(new Set(words), (word) => counted(words.filter((one) => one === word).length, word, word)).join(
    ', ',
  );
}

/** A sentence to follow a summary, with its space; empty if nothing was verified. */
export function verifiedNote(outcomes: readonly FileOutcome[]): string {
  const converted = outcomes.filter(({ status }) => status === 'converted');
  const count = converted.filter(({ verified }) => verified).length;
  if (count === 0) return '';
  return count === converted.length ? ` ${VERIFIED}` : ` ${counted(count, 'was', 'were')} read back and verified.`;
}

// The errors that JavaScript callers get.
import { toFailure } from '../../shared/1-text/errors';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import { losslessWays } from '../../shared/8-planning/conversion/lossless-ways';
import type { ConversionReport, ErrorCode, MojiscopeError } from './api';
import { type Circumstances, conversionReport } from './conversion-report';
import { CONVERT_FILE_CHECKS } from './option-checks';
import { flagOf } from './request';

/** The report lists them all. */
const PROBLEMS_IN_MESSAGE = 5;

/** `--ignore-case` is `ignoreCase` to a program. What a message quotes is the user's own text. */
function respelled(message: string): string {
  return message.replace(/“[^”]*”|--[a-z][a-z-]*/g, (word) => {
    const name = Object.keys(CONVERT_FILE_CHECKS).find((option) => flagOf(option) === word);
    return name ? `\`${name}\`` : word;
  });
}

class LibraryError extends Error implements MojiscopeError {
  declare report?: ConversionReport;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(code === 'usage' ? respelled(message) : message, options);
    // Node's own functions give an abort this name, and callers test for it.
    this.name = code === 'cancelled' ? 'AbortError' : 'MojiscopeError';
  }
}

export function libraryError(error: unknown, signal?: AbortSignal): MojiscopeError {
  if (error instanceof LibraryError) return error;
  const { code, message } = toFailure(error);
  const cause = code === 'cancelled' ? signal?.reason : code === 'internal' ? error : undefined;
  return new LibraryError(code, message, cause === undefined ? undefined : { cause });
}

/** Just what the command line's JSON would parse to: no field is `undefined`, and nothing is shared with the engine. */
export function asJson<Report>(report: Report): Report {
  // A report can have megabytes of sentences, which going through JSON's text would copy twice.
  if (Array.isArray(report)) return report.map((item) => asJson(item ?? null)) as Report;
  if (typeof report === 'number') return (Number.isFinite(report) ? report : null) as Report;
  if (typeof report !== 'object' || report === null) return report;
  const fields = Object.entries(report).filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields.map(([name, value]) => [name, asJson(value)])) as Report;
}

/** The report of a conversion that was done. Any other is thrown, so that it cannot be overlooked. */
export function reportOrThrow(outcome: FileOutcome, circumstances: Circumstances): ConversionReport {
  const report = asJson(conversionReport(outcome, circumstances));
  const { status, cause = 'internal', problems } = report;
  if (status === 'converted' || status === 'unchanged') return report;
  const more = problems.length > PROBLEMS_IN_MESSAGE ? ['The report has the rest.'] : [];
  const ways = losslessWays(report.unmappable, { ...circumstances.write, encoding: report.to });
  const message = [...problems.slice(0, PROBLEMS_IN_MESSAGE), ...more, ...ways.map(respelled)].join(' ');
  throw Object.assign(new LibraryError(cause, message), { report });
}

/** The report of a conversion that was tried and not done. Any other error is thrown on. */
export function reportIn(error: unknown): ConversionReport {
  if (error instanceof LibraryError && error.report) return error.report;
  throw error;
}

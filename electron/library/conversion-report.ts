// The JSON of `convert` and `merge`, which is also what the library's conversions give.
import { codePointLabel } from '../../shared/1-text/notation';
import type { Writing } from '../../shared/5-recipe/recipe';
import type { CharacterTally } from '../../shared/6-pipeline/general/report';
import type { FileOutcome } from '../../shared/8-planning/batch/outcome';
import type { CharacterCount, ConversionReport } from './api';

export interface Circumstances {
  file?: string;
  output?: string;
  dryRun?: boolean;
  write: Writing;
}

function characterCounts(tallies: readonly CharacterTally[] = []): CharacterCount[] {
  return tallies.map(({ codePoint, count, firstOffset, writtenAs, cell }) => ({
    codePoint: codePointLabel(codePoint),
    character: String.fromCodePoint(codePoint),
    count,
    firstOffset,
    writtenAs,
    ...cell,
  }));
}

export function conversionReport(
  outcome: FileOutcome,
  { file, output, dryRun = false, write }: Circumstances,
): ConversionReport {
  const { report, ...facts } = outcome;
  const converted = outcome.status === 'converted';
  return {
    file,
    ...facts,
    to: outcome.to ?? write.encoding,
    output: converted ? output : undefined,
    dryRun,
    verified: outcome.verified ?? false,
    bytesRead: report?.bytesRead,
    bytesWritten: converted ? report?.bytesWritten : undefined,
    invalid: report?.invalid && {
      count: report.invalid.count,
      firstOffset: report.invalid.firstOffset,
      ...report.invalid.cell,
    },
    unmappable: characterCounts(report?.unmappable),
    variants: characterCounts(report?.variants),
    error: outcome.status === 'failed' ? outcome.problems[0] : undefined,
  };
}

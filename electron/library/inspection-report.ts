// The JSON of `inspect` and `check`, which is also what the library's `inspectFile` and `detect` give.
import { tableOf } from '../../shared/3-syntax/format';
import { encodingsOf } from '../../shared/5-recipe/reading';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import { FINDING_TYPES, type FindingType, type ScanSummary } from '../../shared/7-analysis/findings/finding';
import type { AdvisedInspection } from '../engine/4-jobs/batch/inspect-and-advise';
import type { Inspection } from '../engine/4-jobs/batch/inspect-file';
import type { DetectionReport, InspectionReport } from './api';

export const FINDINGS_IN_REPORT = 1000;

type Grounds = Pick<DetectionReport, 'reason' | 'candidates' | 'declaration'>;

function groundsOf({ reason, candidates, declaration }: Detection): Grounds {
  return { reason, candidates, declaration };
}

export function detectionReport(detection: Detection): DetectionReport {
  const { reading, certainty, content, bom } = detection;
  const encodings = content === 'binary' ? [] : encodingsOf(reading);
  return {
    encoding: content === 'binary' ? null : reading.encoding,
    mixed: encodings.length > 1 ? encodings : undefined,
    certainty,
    content,
    bom,
    ...groundsOf(detection),
  };
}

export function unlistedFindings({ survey, findings }: Inspection): number {
  return Object.values(survey.counts).reduce((sum, count) => sum + count, 0) - findings.length;
}

function countsByKind(byType: ScanSummary['counts']): InspectionReport['counts'] {
  const counts: InspectionReport['counts'] = {};
  for (const [type, count] of Object.entries(byType)) {
    const { kind } = FINDING_TYPES[type as FindingType];
    counts[kind] = (counts[kind] ?? 0) + count;
  }
  return counts;
}

function scanReport(file: string, inspection: Inspection): Omit<InspectionReport, keyof Grounds | 'repairs'> {
  const { survey, recipe, lines, findings } = inspection;
  const table = tableOf(recipe.format);
  return {
    file,
    encoding: survey.content === 'binary' ? null : recipe.read.encoding,
    mixed: survey.encodings.length > 1 ? survey.encodings : undefined,
    certainty: survey.certainty,
    content: survey.content,
    format: recipe.format?.name ?? 'text',
    table: table && { separator: table.separator, quote: table.quote, firstRow: table.firstRow, header: table.header },
    size: survey.size,
    bom: survey.bom,
    lines,
    lineEndings: survey.lineEndings,
    counts: countsByKind(survey.counts),
    findings,
    capped: unlistedFindings(inspection) > 0,
  };
}

export function inspectionReport(file: string, inspection: AdvisedInspection): InspectionReport {
  return {
    ...scanReport(file, inspection),
    ...groundsOf(inspection.detection),
    ...inspection.structure,
    columns: inspection.structure?.columns?.map((column) => ({ ...column, counts: countsByKind(column.counts) })),
    repairs: inspection.suggestions.map(({ explanation, sure, samples }) => ({ explanation, sure, samples })),
  };
}

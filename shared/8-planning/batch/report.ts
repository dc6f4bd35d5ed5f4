// The saved report of a folder: what each file is, and what converting did to it.

import { encodingTitle } from '../../2-codecs/base/catalogue';
import { type Cell, csvFile } from '../../3-syntax/csv';
import { detailsOf, type FileOutcome, statusText } from './outcome';
import { type FileSurvey, SURVEY_COLUMNS } from './survey';

export interface ReportRow {
  file: string;
  survey?: FileSurvey;
  /** Why there is no survey. */
  error?: string;
  outcome?: FileOutcome;
}

function surveyCells({ survey, error }: ReportRow): Cell[] {
  return Object.entries(SURVEY_COLUMNS).map(([name, { text }]) => {
    if (!survey) return name === 'findings' ? (error ?? '') : '';
    return name === 'size' ? survey.size : text(survey);
  });
}

function outcomeCells({ outcome }: ReportRow, dryRun: boolean): Cell[] {
  if (!outcome) return ['', '', ''];
  return [
    statusText(outcome, dryRun),
    outcome.encoding ? encodingTitle(outcome.encoding) : '',
    detailsOf(outcome).join(' '),
  ];
}

/** The heading and a row for each file, with the columns that any row has. */
export function reportTable(rows: readonly ReportRow[], dryRun = false): Cell[][] {
  const surveyed = rows.some(({ survey, error }) => survey || error);
  const converted = rows.some(({ outcome }) => outcome);
  return [
    [
      'File',
      ...(surveyed ? Object.values(SURVEY_COLUMNS).map(({ title }) => title) : []),
      ...(converted ? ['Result', 'Read as', 'Details'] : []),
    ],
    ...rows.map((row) => [
      row.file,
      ...(surveyed ? surveyCells(row) : []),
      ...(converted ? outcomeCells(row, dryRun) : []),
    ]),
  ];
}

export function reportCsv(rows: readonly ReportRow[], dryRun = false): string {
  return csvFile(reportTable(rows, dryRun));
}

export function reportJson(rows: readonly ReportRow[], dryRun: boolean): string {
  const files = rows.map(({ file, survey, error, outcome }) => {
    const { candidates: _, ...facts } = survey ?? {};
    const { report: __, ...result } = outcome ?? {};
    return { file, ...facts, error, result: outcome && { ...result, dryRun } };
  });
  return `${JSON.stringify({ version: 1, files }, undefined, 2)}\n`;
}

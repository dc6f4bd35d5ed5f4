// One file's row in the table of a folder, the same in the window and on the command line.

import { counted } from '../../1-text/notation';
import { encodingTitle } from '../../2-codecs/base/catalogue';
import type { Certainty, Detection } from '../../7-analysis/detect/detection';
import {
  FINDING_TYPES,
  type FindingType,
  LINE_ENDINGS,
  type ScanSummary,
  type Severity,
} from '../../7-analysis/findings/finding';

export interface FileSurvey {
  size: number;
  content: Detection['content'];
  /** What it was read as; for a mixed file, each of its encodings. Empty for a binary file. */
  encodings: string[];
  /** Absent if the user named the encoding. */
  certainty?: Certainty;
  /** A few words look like another encoding. */
  mayMix?: boolean;
  /** The likeliest encodings, each with a line of the file read in it. */
  candidates: { encoding: string; preview: string }[];
  bom: boolean;
  lineEndings: ScanSummary['lineEndings'];
  counts: ScanSummary['counts'];
}

const CERTAINTIES: Record<Certainty, string> = { 'close-call': 'close call', likely: 'likely', certain: 'certain' };
const WORST_FIRST: readonly Severity[] = ['damage', 'warning', 'note'];

export function encodingText({ content, encodings, certainty }: FileSurvey): string {
  if (content === 'binary' || content === 'empty') return content;
  return content === 'ascii' && certainty ? 'ASCII' : encodings.map(encodingTitle).join(' + ');
}

export function certaintyText({ content, certainty, mayMix }: FileSurvey): string {
  if (content === 'binary' || content === 'empty') return '';
  if (mayMix) return 'may mix';
  return certainty ? CERTAINTIES[certainty] : 'chosen';
}

/** `CRLF`, or `CRLF + LF` with the usual one first. */
export function lineEndingsText({ lineEndings }: Pick<FileSurvey, 'lineEndings'>): string {
  return LINE_ENDINGS.filter((ending) => lineEndings[ending] > 0)
    .sort((a, b) => lineEndings[b] - lineEndings[a])
    .map((ending) => ending.toUpperCase())
    .join(' + ');
}

function countsOf(counts: FileSurvey['counts'], severity: Severity): [FindingType, number][] {
  return (Object.entries(counts) as [FindingType, number][]).filter(
    ([type]) => FINDING_TYPES[type].severity === severity,
  );
}

export function totalOf(counts: FileSurvey['counts'], severity: Severity): number {
  return countsOf(counts, severity).reduce((sum, [, count]) => sum + count, 0);
}

/** `3 garbled places, 1 NUL`, the worst first. Notes are normal in ordinary text, so they are left out unless asked for. */
export function findingsText({ counts }: Pick<FileSurvey, 'counts'>, withNotes = false): string {
  return WORST_FIRST.filter((severity) => withNotes || severity !== 'note')
    .flatMap((severity) => countsOf(counts, severity))
    .map(([type, count]) => counted(count, FINDING_TYPES[type].noun[0], FINDING_TYPES[type].noun[1]))
    .join(', ');
}

export interface SurveyColumn {
  title: string;
  text(survey: FileSurvey): string;
  /** What to sort by, where that is not the text. */
  rank?(survey: FileSurvey): number;
}

export const SURVEY_COLUMNS = {
  size: { title: 'Size', text: ({ size }) => String(size), rank: ({ size }) => size },
  encoding: { title: 'Encoding', text: encodingText },
  certainty: {
    title: 'Certainty',
    text: certaintyText,
    rank: (survey) => [...Object.values(CERTAINTIES), 'chosen', ''].indexOf(certaintyText(survey)),
  },
  bom: { title: 'BOM', text: ({ bom, content }) => (content === 'binary' ? '' : bom ? 'yes' : 'no') },
  'line-endings': { title: 'Line endings', text: lineEndingsText },
  findings: {
    title: 'Findings',
    text: (survey) => findingsText(survey),
    // The most damaged first; warnings only break ties.
    rank: ({ counts }) => -totalOf(counts, 'damage') - (1 - 1 / (1 + totalOf(counts, 'warning'))),
  },
} satisfies Record<string, SurveyColumn>;

export type SurveyColumnName = keyof typeof SURVEY_COLUMNS;

/** A stable sort by one column. Files that could not be read come last. */
export function sortedBy<Row extends { survey?: FileSurvey }>(rows: readonly Row[], name: SurveyColumnName): Row[] {
  const column: SurveyColumn = SURVEY_COLUMNS[name];
  const keyed = rows.flatMap((row) => (row.survey ? [{ row, key: (column.rank ?? column.text)(row.survey) }] : []));
  keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  return [...keyed.map(({ row }) => row), ...rows.filter(({ survey }) => !survey)];
}

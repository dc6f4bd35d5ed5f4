// The cells that the folder and merge tables share.
import type { ReactNode } from 'react';
import { printable } from '../../shared/1-text/printable';
import { detailsOf, type FileOutcome } from '../../shared/8-planning/batch/outcome';
import { findingsText, SURVEY_COLUMNS, type SurveyColumnName } from '../../shared/8-planning/batch/survey';
import { toneOf as toneOfFinding, typesFound } from '../findings/counts';
import type { Column } from '../ui/data-table';
import { formatSize } from '../ui/format';
import { Badge, type Tone, ToneIcon } from '../ui/notice';
import type { FileRow } from './file-list';

function Marked({ tone, text }: { tone?: Tone; text: string }): ReactNode {
  return (
    <span className="row files-marked" title={text}>
      {tone && <ToneIcon tone={tone} />}
      <span className="truncate">{text}</span>
    </span>
  );
}

function findingsCell({ survey, error }: FileRow): ReactNode {
  if (error !== undefined) return <Marked tone="danger" text={error} />;
  const [worst] = typesFound(survey, 'damage', 'warning');
  return survey && worst && <Marked tone={toneOfFinding(worst)} text={findingsText(survey)} />;
}

function surveyCell(name: SurveyColumnName, { survey, error }: FileRow): ReactNode {
  if (!survey) return name === 'encoding' && error === undefined && <span className="muted">…</span>;
  const text = name === 'size' ? formatSize(survey.size) : SURVEY_COLUMNS[name].text(survey);
  if (name === 'certainty' && (survey.certainty === 'close-call' || survey.mayMix) && text)
    return <Badge tone="warning">{text}</Badge>;
  const quiet =
    name === 'encoding'
      ? survey.content === 'binary' || survey.content === 'empty'
      : text !== 'yes' && text !== 'chosen';
  return (
    <span className={quiet ? 'truncate numeric muted' : 'truncate'} title={name === 'encoding' ? text : undefined}>
      {text}
    </span>
  );
}

const WIDTHS: Record<SurveyColumnName, string> = {
  size: '96px',
  encoding: 'minmax(116px, 1.2fr)',
  certainty: '92px',
  bom: '60px',
  'line-endings': '108px',
  findings: 'minmax(110px, 2fr)',
};

export function surveyColumn(name: SurveyColumnName): Column<FileRow> {
  return {
    id: name,
    title: SURVEY_COLUMNS[name].title,
    width: WIDTHS[name],
    align: name === 'size' ? 'end' : undefined,
    cell: (row) => (name === 'findings' ? findingsCell(row) : surveyCell(name, row)),
  };
}

export const NAME_COLUMN: Column<FileRow> = {
  id: 'name',
  title: 'File',
  width: 'minmax(130px, 2fr)',
  cell: ({ name }) => (
    <bdi className="truncate" title={printable(name)}>
      {printable(name) || '.'}
    </bdi>
  ),
};

export function toneOf({ status, cause, warnings, report }: FileOutcome): Tone | undefined {
  if (status === 'refused' || status === 'failed') return 'danger';
  const loses = report?.invalid !== undefined || (report?.unmappable.length ?? 0) > 0;
  if (cause === 'close-call' || cause === 'doubtful' || warnings.length > 0 || loses) return 'warning';
  return status === 'converted' ? 'success' : 'info';
}

/** `headline` names what became of the file; the details follow it. */
export function resultColumn(
  title: string,
  outcomeOf: (row: FileRow) => FileOutcome | undefined,
  headline: (outcome: FileOutcome) => string,
): Column<FileRow> {
  return {
    id: 'result',
    title,
    width: 'minmax(150px, 3fr)',
    cell(row) {
      const outcome = outcomeOf(row);
      return (
        outcome && <Marked tone={toneOf(outcome)} text={[`${headline(outcome)}.`, ...detailsOf(outcome)].join(' ')} />
      );
    },
  };
}

import { printable } from '../../shared/1-text/printable';
import { VERIFIED } from '../../shared/6-pipeline/verify/policy';
import { reportCsv, reportJson } from '../../shared/8-planning/batch/report';
import { engine, shell } from '../client/bridge';
import { toast } from '../ui/toast';
import type { FileRow } from './file-list';

export async function saveReport(rows: readonly FileRow[], format: 'csv' | 'json', dryRun: boolean): Promise<void> {
  const target = await shell('chooseSavePlace', { title: 'Save report', name: `encodings-report.${format}` });
  if (!target) return;
  const report = rows.map(({ name, survey, error, outcome }) => ({ file: name, survey, error, outcome }));
  await engine('saveReport', {
    place: target.place,
    text: (format === 'csv' ? reportCsv : reportJson)(report, dryRun),
  });
  toast(`Saved the report as ${printable(target.name)}. ${VERIFIED}`, { tone: 'success' });
}

import { type Command, Option } from 'commander';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import { findEncoding, resolveLabel } from '../../../shared/2-codecs/base/catalogue';
import { readingTitle } from '../../../shared/5-recipe/reading';
import { FINDING_TYPES, type FindingType } from '../../../shared/7-analysis/findings/finding';
import { encodingText, findingsText, totalOf } from '../../../shared/8-planning/batch/survey';
import type { Inspection } from '../../engine/4-jobs/batch/inspect-file';
import { inspectionBehind } from '../../library/inspect-file';
import { FINDINGS_IN_REPORT } from '../../library/inspection-report';
import { EXIT, setExitStatus } from '../exit-status';
import { inputName } from '../input';
import { addScanOptions, cellNote, forEachFile, reportOn, type ScanOptions } from '../inspect-input';
import { type ChosenFile, chosenFiles } from '../options';
import { type Annotation, annotationsOf, githubCommand, sarifLog } from '../repository/annotations';
import { editorconfigLabels } from '../repository/editorconfig';
import { jsonLine, print } from '../terminal';

interface Options extends ScanOptions {
  expect?: string;
  report?: 'github' | 'sarif';
}

const EXAMPLES = `
A file fails, and the exit status is 1, if it has invalid bytes, lost text or mojibake, mixes encodings, or is not in the expected encoding. Binary files in a folder are passed over.

Examples:
  mojiscope check orders.csv
  mojiscope check exports --include '*.csv' --expect windows-1252
  mojiscope check . --gitignore --expect editorconfig --report github`;

/** What is wrong with the file as a whole. */
function flawOf({ survey, detection, recipe }: Inspection): string | undefined {
  if (survey.content === 'binary') return 'binary data, not text';
  if (findEncoding(recipe.read.encoding)?.undoesDamage) return `damaged, being ${readingTitle(recipe.read)}`;
  return survey.encodings.length > 1 ? `mixes ${readingTitle(detection.reading, ' and ')}` : undefined;
}

function describe(path: string, inspection: Inspection, flaw: string | undefined, ok: boolean): string[] {
  const { survey, findings } = inspection;
  const name = printable(inputName(path));
  const unlisted = totalOf(survey.counts, 'damage') + totalOf(survey.counts, 'warning') - findings.length;
  const doubt = survey.mayMix ? ' (it may mix encodings)' : survey.certainty === 'close-call' ? ' (a close call)' : '';
  const facts = [flaw ?? encodingText(survey) + doubt, findingsText(survey)].filter(Boolean).join('; ');
  return [
    ...findings.map((finding) => {
      const { line, offset, kind, message } = finding;
      return `${name}:${line}: ${kind} at offset ${offset}: ${message}${cellNote(finding)}`;
    }),
    `${name}: ${ok ? 'ok' : 'FAILED'}: ${facts}${unlisted > 0 ? ` (${counted(unlisted, 'finding')} not listed)` : ''}`,
  ];
}

/** Gives the label of the encoding that a file is expected to be in, if any. */
function expectations(expect: string | undefined): (path: string) => string | undefined {
  if (expect?.toLowerCase() === 'editorconfig') return editorconfigLabels();
  if (expect !== undefined) resolveLabel(expect);
  return () => expect;
}

async function check(paths: string[], options: Options): Promise<void> {
  const { json, report, maxFindings = report === 'sarif' ? FINDINGS_IN_REPORT : undefined } = options;
  const expectedOf = expectations(options.expect);
  const gathered: Annotation[] = [];
  const annotate = (annotation: Annotation): void => {
    if (report === 'github') print(githubCommand(annotation));
    else if (report === 'sarif') gathered.push(annotation);
  };
  const lists = (type: FindingType): boolean => json === true || FINDING_TYPES[type].severity !== 'note';
  const checkFile = async (file: ChosenFile): Promise<void> => {
    const expect = expectedOf(file.path);
    const expected = expect === undefined ? undefined : resolveLabel(expect).encoding.name;
    const inspected = await reportOn(file, { ...options, maxFindings }, { check: { expect, lists } });
    const inspection = inspectionBehind(inspected);
    const {
      reason: _reason,
      candidates: _candidates,
      declaration: _declaration,
      repairs: _repairs,
      ...facts
    } = inspected;
    const passedOver = inspection.detection.content === 'binary' && file.inside !== undefined;
    const flaw = expect === undefined ? flawOf(inspection) : inspection.mismatch;
    const ok = passedOver || (flaw === undefined && totalOf(inspection.survey.counts, 'damage') === 0);
    if (!ok) setExitStatus(EXIT.findings);
    if (json) print(jsonLine({ ...facts, expected, ok, problem: flaw }));
    if (json || passedOver) return;
    if (report) annotationsOf(file.path, inspection, flaw).forEach(annotate);
    else print(describe(file.path, inspection, flaw, ok).join('\n'));
  };
  await forEachFile(await chosenFiles(paths, options), options, checkFile, ({ path }, message) =>
    annotate({ file: path, rule: 'unreadable', level: 'error', message }),
  );
  if (report === 'sarif') print(jsonLine(sarifLog(gathered)));
}

export default function (command: Command): void {
  command
    .summary('fail if files are damaged or in the wrong encoding, for scripts')
    .description('Scan files from end to end, and say in a line for each whether it is sound.')
    .addOption(
      new Option(
        '--expect <encoding>',
        'fail a file that is in any other encoding; ASCII passes where it is valid. "editorconfig" takes the charset of each file from .editorconfig',
      ).conflicts(['from', 'fromFor']),
    )
    .addOption(
      new Option('--report <format>', 'print annotations for GitHub Actions, or one SARIF log')
        .choices(['github', 'sarif'])
        .conflicts('json'),
    );
  addScanOptions(command).addHelpText('after', EXAMPLES).action(check);
}

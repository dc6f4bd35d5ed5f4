// The report of `inspect` for people.

import { counted } from '../../shared/1-text/notation';
import { printable } from '../../shared/1-text/printable';
import { encodingTitle } from '../../shared/2-codecs/base/catalogue';
import { describeColumn } from '../../shared/3-syntax/cell-place';
import { describeFormat } from '../../shared/3-syntax/format';
import type { Detection } from '../../shared/7-analysis/detect/detection';
import type { RepairSuggestion } from '../../shared/7-analysis/suggestions/suggestion';
import { certaintyText, encodingText, findingsText, lineEndingsText } from '../../shared/8-planning/batch/survey';
import type { Inspection } from '../engine/4-jobs/batch/inspect-file';
import { unlistedFindings } from '../library/inspection-report';
import { alignColumns } from './columns';
import { inputName } from './input';
import { placeOf } from './inspect-input';

type Section = [label: string, lines: string[]];

const LABEL_WIDTH = 14;
const MOST_CANDIDATES = 5;
const MOST_SUGGESTIONS = 3;
const LONGEST_QUOTE = 60;

function quote(text: string): string {
  const characters = Array.from(text.trim());
  return printable(characters.slice(0, LONGEST_QUOTE).join('')) + (characters.length > LONGEST_QUOTE ? '…' : '');
}

function encodingLines({ survey, detection }: Inspection): string[] {
  if (!survey.certainty) return [`${encodingText(survey)}, as asked`];
  const same = detection.content === 'text' ? detection.candidates[0].sameText.map(encodingTitle) : [];
  const more = same.length > MOST_CANDIDATES ? ` and ${same.length - MOST_CANDIDATES} more` : '';
  return [
    `${encodingText(survey)} (${certaintyText(survey)}): ${printable(detection.reason)}`,
    ...(same.length > 0 ? [`The text is the same in ${same.slice(0, MOST_CANDIDATES).join(', ')}${more}.`] : []),
  ];
}

function candidateLines({ content, candidates }: Detection): string[] {
  if (content !== 'text') return [];
  const rows = candidates
    .slice(0, MOST_CANDIDATES)
    .map(({ encoding, confidence, preview }) => [
      encoding,
      `${Math.floor(100 * confidence) || '<1'}%`.padStart(4),
      quote(preview),
    ]);
  return alignColumns(rows);
}

function findingLines(inspection: Inspection): string[] {
  const unlisted = unlistedFindings(inspection);
  return [
    findingsText(inspection.survey, true) || (inspection.survey.encodings.length > 1 ? 'it mixes encodings' : 'none'),
    ...alignColumns(inspection.findings.map((finding) => [placeOf(finding), finding.kind, finding.message])),
    ...(unlisted > 0
      ? [`${counted(unlisted, 'more is', 'more are')} not listed; --max-findings raises the limit.`]
      : []),
  ];
}

function formatLines({ recipe: { format }, structure }: Inspection): string[] {
  return format ? [describeFormat(format), ...(structure?.malformed ? [structure.malformed.message] : [])] : [];
}

function columnLines({ survey, structure }: Inspection): string[] {
  const rows = structure?.columns?.map((sum) => [
    describeColumn(sum),
    findingsText({ ...survey, counts: sum.counts }, true),
  ]);
  return [
    ...alignColumns(rows ?? []),
    ...(structure?.columnsSampled ? ['These counts are of samples of the file.'] : []),
  ];
}

function suggestionLines({ explanation, sure, samples }: RepairSuggestion): string[] {
  return [
    sure ? explanation : `${explanation} (possible)`,
    ...samples.slice(0, 1).map(({ before, after }) => `  ${quote(before)} → ${quote(after)}`),
  ];
}

function shellWord(path: string): string {
  if (printable(path) !== path) return 'FILE';
  const word = path.startsWith('-') && path !== '-' ? `./${path}` : path;
  if (/^[\w./:-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

function repairLines(
  path: string,
  { survey, recipe, detection }: Inspection,
  suggestions: readonly RepairSuggestion[],
): string[] {
  const { counts, encodings, certainty } = survey;
  const mixed = encodings.length > 1 || detection.rescue !== undefined;
  const repairable = mixed || counts.mojibake || counts['c1-control'] || counts['inner-bom'];
  const flags = [
    suggestions.some(({ step }) => step.kind === 'unescape') && '--unescape',
    repairable && '--repair',
  ].filter(Boolean);
  const from = certainty ? '' : ` --from ${recipe.read.encoding}`;
  return [
    ...(mixed ? ['Read each part in its own encoding'] : []),
    ...suggestions.slice(0, MOST_SUGGESTIONS).flatMap(suggestionLines),
    ...(flags.length > 0
      ? [`Run: mojiscope convert ${shellWord(path)}${from} --to utf-8 ${flags.join(' ')} -o fixed.txt`]
      : []),
  ];
}

function sectionsOf(path: string, inspection: Inspection, suggestions: readonly RepairSuggestion[]): Section[] {
  const { survey, detection, lines } = inspection;
  if (survey.content === 'empty') return [['Content', ['The file is empty.']]];
  const size = counted(survey.size, 'byte');
  if (survey.content === 'binary') {
    return [
      [
        'Content',
        [
          `Binary data, not text: ${printable(detection.reason)}`,
          'If it is text after all, name its encoding with --from.',
        ],
      ],
      ['Size', [size]],
    ];
  }
  const { declaration } = detection;
  return [
    ['Encoding', encodingLines(inspection)],
    ['Candidates', candidateLines(detection)],
    ['Declared', declaration ? [`${printable(declaration.label)} (${declaration.syntax})`] : []],
    ['Format', formatLines(inspection)],
    ['Size', [`${size}, ${counted(lines, 'line')}`]],
    ['BOM', [survey.bom ? 'yes' : 'no']],
    ['Line endings', [lineEndingsText(survey) || 'none']],
    ['Findings', findingLines(inspection)],
    ['By column', columnLines(inspection)],
    ['Repair', repairLines(path, inspection, suggestions)],
  ];
}

export function describeInspection(
  path: string,
  inspection: Inspection,
  suggestions: readonly RepairSuggestion[],
): string {
  const lines = sectionsOf(path, inspection, suggestions).flatMap(([label, texts]) =>
    texts.map((text, index) => `  ${(index === 0 ? label : '').padEnd(LABEL_WIDTH)}${text}`),
  );
  return [printable(inputName(path)), ...lines].join('\n');
}

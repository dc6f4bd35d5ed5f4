// What `check` found, for a code host to show beside the lines.

import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Log, Result } from 'sarif';
import { version } from '../../../package.json';
import { counted } from '../../../shared/1-text/notation';
import { printable } from '../../../shared/1-text/printable';
import { FINDING_TYPES, type FindingType } from '../../../shared/7-analysis/findings/finding';
import { fsPath } from '../../engine/1-files/paths';
import type { Inspection } from '../../engine/4-jobs/batch/inspect-file';

/** Rules about a file as a whole. */
const FILE_RULES = {
  encoding: 'The file is not text in one encoding, or not in the expected one.',
  unreadable: 'The file could not be read.',
};

export interface Annotation {
  file: string;
  rule: FindingType | keyof typeof FILE_RULES;
  level: 'error' | 'warning';
  message: string;
  line?: number;
  bytes?: { byteOffset: number; byteLength: number };
}

export function annotationsOf(file: string, { findings, survey }: Inspection, flaw?: string): Annotation[] {
  const levelOf = (type: FindingType): Annotation['level'] =>
    FINDING_TYPES[type].severity === 'damage' ? 'error' : 'warning';
  const unlisted = (Object.keys(survey.counts) as FindingType[]).flatMap((rule): Annotation[] => {
    const count = (survey.counts[rule] ?? 0) - findings.filter(({ type }) => type === rule).length;
    const { severity, noun } = FINDING_TYPES[rule];
    if (count <= 0 || severity === 'note') return [];
    return [{ file, rule, level: levelOf(rule), message: `Not listed: ${counted(count, noun[0], noun[1])}.` }];
  });
  return [
    ...(flaw ? [{ file, rule: 'encoding', level: 'error', message: `Wrong encoding: ${flaw}.` } as const] : []),
    ...findings.map(({ type, message, line, offset, length }) => ({
      file,
      rule: type,
      level: levelOf(type),
      message,
      line,
      bytes: { byteOffset: offset, byteLength: length },
    })),
    ...unlisted,
  ];
}

/** A code host knows files by their path from the checkout, which is where a job runs. */
function fromCheckout(file: string): string | undefined {
  const path = relative('.', file);
  return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.replaceAll(sep, '/');
}

/** A workflow command of GitHub Actions. Nothing in a name or a message can end it or start another. */
export function githubCommand({ file, rule, level, message, line }: Annotation): string {
  const data = (text: string): string => printable(text).replaceAll('%', '%25');
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  const place = `file=${property(fromCheckout(file) ?? file)}${line === undefined ? '' : `,line=${line}`}`;
  return `::${level} ${place},title=${property(`Mojiscope: ${rule}`)}::${data(message)}`;
}

function uriOf(file: string): string {
  const path = fromCheckout(file);
  if (path === undefined) return pathToFileURL(file).href;
  const bytes = Buffer.from(fsPath(path)).toString('latin1');
  return bytes.replace(/[^\w./~-]/g, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`);
}

export function sarifLog(annotations: readonly Annotation[]): Log {
  const used = [...new Set(annotations.map(({ rule }) => rule))];
  const rules = used.map((id) => ({
    id,
    shortDescription: {
      text: id === 'encoding' || id === 'unreadable' ? FILE_RULES[id] : FINDING_TYPES[id].explanation,
    },
  }));
  const results = annotations.map(
    ({ file, rule, level, message, line = 1, bytes }): Result => ({
      ruleId: rule,
      ruleIndex: used.indexOf(rule),
      level,
      message: { text: message },
      locations: [
        { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: { startLine: line, ...bytes } } },
      ],
    }),
  );
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Mojiscope', version, rules } },
        invocations: [{ executionSuccessful: !used.includes('unreadable') }],
        results,
      },
    ],
  };
}

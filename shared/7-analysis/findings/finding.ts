import type { ByteRange } from '../../1-text/byte-source';
import type { CellPlace } from '../../3-syntax/cell-place';
import type { Step } from '../../5-recipe/recipe';
import type { OtherReading } from '../doubt/doubt';

export type FindingKind =
  'invalid' | 'lost' | 'mojibake' | 'doubtful' | 'control' | 'invisible' | 'bom' | 'line-ending' | 'declaration';

/** `damage` fails `check`; a `warning` is mentioned in the verdict; a `note` is normal in ordinary text. */
export type Severity = 'damage' | 'warning' | 'note';

export interface FindingTypeInfo {
  kind: FindingKind;
  severity: Severity;
  /** Singular and plural, to follow a count. */
  noun: readonly [string, string];
  explanation: string;
}

export const FINDING_TYPES = {
  invalid: {
    kind: 'invalid',
    severity: 'damage',
    noun: ['invalid byte sequence', 'invalid byte sequences'],
    explanation: 'These bytes are invalid in this encoding; they are still in the file, so another one may read them.',
  },
  truncated: {
    kind: 'invalid',
    severity: 'damage',
    noun: ['last character cut short', 'last characters cut short'],
    explanation: 'The file ends in the middle of a character, as it does after an interrupted copy.',
  },
  replacement: {
    kind: 'lost',
    severity: 'damage',
    noun: ['stored U+FFFD', 'stored U+FFFD'],
    explanation: 'U+FFFD is stored in the file: an earlier program could not read a character and threw it away.',
  },
  'lost-text': {
    kind: 'lost',
    severity: 'damage',
    noun: ['place where text was lost', 'places where text was lost'],
    explanation: 'An earlier conversion replaced the characters here, and only the original file can bring them back.',
  },
  mojibake: {
    kind: 'mojibake',
    severity: 'damage',
    noun: ['garbled place', 'garbled places'],
    explanation: 'This text was read in the wrong encoding and saved again, which can be undone.',
  },
  doubtful: {
    kind: 'doubtful',
    severity: 'warning',
    noun: ['doubtful place', 'doubtful places'],
    explanation: 'This text may be misread or garbled, and no other reading is sure enough to be taken unseen.',
  },
  'c1-control': {
    kind: 'control',
    severity: 'warning',
    noun: ['C1 control', 'C1 controls'],
    explanation: 'A C1 control is usually Windows-1252 punctuation, such as ’ or €, that was read as Latin-1.',
  },
  nul: {
    kind: 'control',
    severity: 'warning',
    noun: ['NUL', 'NULs'],
    explanation: 'NUL does not belong in text, and many programs stop reading at it or take the file for binary.',
  },
  control: {
    kind: 'control',
    severity: 'note',
    noun: ['control character', 'control characters'],
    explanation: 'This character prints nothing; it is a command to a terminal or printer, or a stray byte.',
  },
  'length-prefix': {
    kind: 'control',
    severity: 'warning',
    noun: ['.NET length prefix', '.NET length prefixes'],
    explanation: 'The first bytes are not text but its length, as .NET’s BinaryWriter puts it before a string.',
  },
  'inner-bom': {
    kind: 'bom',
    severity: 'warning',
    noun: ['BOM inside the text', 'BOMs inside the text'],
    explanation: 'A byte order mark belongs only at the start; this one was probably left when files were joined.',
  },
  'no-break-space': {
    kind: 'invisible',
    severity: 'note',
    noun: ['no-break space', 'no-break spaces'],
    explanation:
      'It looks like a space and is normal in typeset text, but searches and parsers do not take it for one.',
  },
  'zero-width': {
    kind: 'invisible',
    severity: 'note',
    noun: ['zero-width space', 'zero-width spaces'],
    explanation: 'It takes no room, so two words that look the same may not compare as equal.',
  },
  'soft-hyphen': {
    kind: 'invisible',
    severity: 'note',
    noun: ['soft hyphen', 'soft hyphens'],
    explanation: 'It shows only where a line breaks, and hides the word from searches.',
  },
  joiner: {
    kind: 'invisible',
    severity: 'note',
    noun: ['joiner', 'joiners'],
    explanation: 'It joins or parts its neighbours, which emoji, Persian and Indic scripts need.',
  },
  bidi: {
    kind: 'invisible',
    severity: 'note',
    noun: ['direction control', 'direction controls'],
    explanation: 'It steers the order in which text is drawn: normal in Arabic and Hebrew, misleading in source code.',
  },
  'line-ending': {
    kind: 'line-ending',
    severity: 'warning',
    noun: ['line with another line ending', 'lines with another line ending'],
    explanation: 'This line ends differently from most lines of the file.',
  },
  declaration: {
    kind: 'declaration',
    severity: 'warning',
    noun: ['wrong declaration', 'wrong declarations'],
    explanation: 'The file names an encoding that its bytes are not in; an export corrects the name.',
  },
} as const satisfies Record<string, FindingTypeInfo>;

export type FindingType = keyof typeof FINDING_TYPES;

export const FINDING_TYPE_NAMES = Object.keys(FINDING_TYPES) as FindingType[];

const SEVERITIES: readonly Severity[] = ['damage', 'warning', 'note'];

export const TYPES_WORST_FIRST: readonly FindingType[] = SEVERITIES.flatMap((severity) =>
  FINDING_TYPE_NAMES.filter((type) => FINDING_TYPES[type].severity === severity),
);

export interface Finding extends Partial<CellPlace> {
  kind: FindingKind;
  type: FindingType;
  offset: number;
  length: number;
  /** From 1. Absent where the scan has not counted the lines yet. */
  line?: number;
  /** May quote the file, with control characters already spelled out. */
  message: string;
  /** Of a doubtful place: its text, and what it may be instead, best first. */
  doubt?: { text: string; readings: OtherReading[] };
}

export function findingOf(type: FindingType, { start, end }: ByteRange, message: string, line?: number): Finding {
  return { kind: FINDING_TYPES[type].kind, type, offset: start, length: end - start, line, message };
}

export interface Fix {
  label: string;
  step: Step;
  /** The file seems to mean these characters, so the sure repair leaves them. */
  isSpared?: boolean;
}

export const LINE_ENDINGS = ['lf', 'crlf', 'cr', 'nel'] as const;
export type LineEnding = (typeof LINE_ENDINGS)[number];

/** Findings are those of the text after the recipe's steps, so what is fixed leaves the list. */
export interface ScanSummary {
  scanned: number;
  size: number;
  complete: boolean;
  counts: Partial<Record<FindingType, number>>;
  /** The one-click fix for each type that has one. */
  fixes: Partial<Record<FindingType, Fix>>;
  /** Mojibake by `RepairSuggestion.cause`. */
  causes: Record<string, number>;
  lineEndings: Record<LineEnding, number>;
  lines: number;
  /** For the scrollbar: the worst type in each of up to 512 equal parts of the file. */
  overview: (FindingType | undefined)[];
}

/** A finding that a file can have only once. */
export interface SoleFinding {
  finding: Finding;
  fix: Fix;
}

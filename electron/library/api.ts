// The package's type declarations: the build ships this file as it is, so it imports nothing of the project.
// All of it is a promise to users.
/// <reference types="node" />
import type { Transform } from 'node:stream';

/** Bytes read in the current pass over the input. `total` is 0 while a stream's length is unknown. */
export interface Progress {
  done: number;
  total: number;
}

export interface CallOptions {
  /** Stops the work, which then fails with the code `cancelled` and leaves no output file. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export type Format = 'text' | 'csv' | 'json' | 'xml' | 'html' | 'sql' | 'properties' | 'vcard' | 'mail';

export interface FormatOptions extends CallOptions {
  /** The structure that every change keeps. The default, `auto`, recognises it; `text` is none. */
  format?: Format | 'auto';
  /** What stands between the cells of a table. The default is to recognise it. */
  separator?: string;
}

/** Where in a table something stands. Both count from 1, and the rows take in titles and the header. */
export interface CellPlace {
  row?: number;
  column?: number;
  columnName?: string;
}

/** The options that make sense for a string as well as for bytes. */
export interface TextOptions extends FormatOptions {
  /** Keeps the fixes to these columns of a table, by number from 1 or by name. With a Hindi font as `from`: those that are in it. */
  columns?: readonly (number | string)[];
  /** First decodes `\xNN`, `\uNNNN`, `%NN`, HTML entities, quoted-printable, MIME words and `\'NN`. */
  unescape?: boolean;
  /** Fills in lost letters, as in `Jos�`, with the sure guesses or with all. A repair never does. */
  guess?: 'sure' | 'all';
  /** With `guess`: the paths of word lists or intact copies, as evidence. */
  words?: string | readonly string[];
  /** Pairs of old and new text, applied in order after any repair. */
  replace?: readonly (readonly [old: string, replacement: string])[];
  /** Takes each old text as a regular expression. */
  regex?: boolean;
  ignoreCase?: boolean;
  eol?: 'lf' | 'crlf' | 'cr';
  normalize?: 'NFC' | 'NFD' | 'NFKC';
  /** For input that is invalid in its encoding. The default is `fail`. */
  onInvalid?: 'fail' | 'replace' | 'escape' | 'drop' | 'keep';
}

export interface ReadOptions extends FormatOptions {
  /** An encoding's name, alias or code page number. The default is to detect it. */
  from?: string;
  /** Breaks fixed-length records into lines. */
  recordLength?: number;
}

export interface ConvertOptions extends TextOptions, ReadOptions {
  /** The encoding to write, which may end in `//TRANSLIT` or `//IGNORE`. By default the input's encoding and BOM stay. */
  to?: string;
  /** Applies the repairs that are sure. */
  repair?: boolean;
  /** Takes each old and new text of `replace` as bytes, as in `C2 A0`. */
  hex?: boolean;
  bom?: boolean;
  /** Writes a byte order mark if the input has one. */
  keepBom?: boolean;
  /** Leaves a declaration such as `<meta charset>` naming the old encoding. */
  keepDeclaration?: boolean;
  /** For characters that the target lacks. The default is `fail`. */
  onUnmappable?: 'fail' | 'replace' | 'translit' | 'escape' | 'drop';
  /** What to write for single characters that the target lacks, as in `{ ß: 'ss' }`. */
  substitute?: Readonly<Record<string, string>>;
  /** The path of a saved recipe. Other options override it. */
  recipe?: string;
  /** Bytes to put in place of ranges before anything is read. `end` is not included. */
  edit?: readonly { start: number; end: number; hex: string }[];
  englishHeader?: boolean;
  /** With a Hindi font as `from`: the bytes that are in it. `end` is not included. */
  range?: readonly { start: number; end: number }[];
}

export interface ConvertFileOptions extends ConvertOptions {
  /** Replaces an existing output. With `inPlace`, converts a doubtful file too. */
  force?: boolean;
  /** Reads everything, reports what would happen, and writes nothing. */
  dryRun?: boolean;
  /** Replaces the file itself. The output must be `null`. */
  inPlace?: boolean;
  /** With `inPlace`, keeps the original as `NAME.bak`. */
  backup?: boolean;
  /** Reads the output back before it takes the target's place. `inPlace` does so unasked up to 256 MB. */
  verify?: boolean;
}

export interface InspectOptions extends ReadOptions {
  /** How many findings to list; 1,000 by default. Counts are always exact. */
  maxFindings?: number;
}

export type Certainty = 'certain' | 'likely' | 'close-call';

export interface Candidate {
  encoding: string;
  /** Other encodings that give the same text. */
  sameText: string[];
  /** From 0 to 1. */
  confidence: number;
  /** A line of the input, read in this encoding. */
  preview: string;
}

export interface DetectionReport {
  /** Null for binary data. */
  encoding: string | null;
  /** All the encodings of an input that mixes several. */
  mixed?: string[];
  certainty: Certainty;
  content: 'empty' | 'ascii' | 'text' | 'binary';
  bom: boolean;
  /** Why, for people. */
  reason: string;
  /** Best first. */
  candidates: Candidate[];
  /** Where the input names its own encoding. */
  declaration?: { start: number; end: number; syntax: string; label: string; encoding?: string };
}

export interface Finding extends CellPlace {
  /** `invalid`, `lost`, `mojibake` and so on. Later releases may add kinds and types. */
  kind: string;
  type: string;
  /** In bytes, from 0. */
  offset: number;
  length: number;
  /** From 1. */
  line?: number;
  message: string;
  /** Of a `doubtful` finding: its text, and what that may be instead, best first. */
  doubt?: { text: string; readings: { text: string; label: string; encoding?: string }[] };
}

/** What `mojiscope inspect --json` prints. */
export interface InspectionReport extends Omit<DetectionReport, 'certainty'> {
  file: string;
  /** Absent if `from` named the encoding. */
  certainty?: Certainty;
  format: Format;
  /** How a table is written. It starts on `firstRow`, which names the columns if it has a `header`. */
  table?: { separator: string; quote: string; firstRow: number; header: boolean };
  /** The first place where the file is not what its format says. */
  malformed?: { offset: number; message: string };
  /** The columns of a table that hold damage or a warning, with the number of findings of each kind. */
  columns?: { column: number; columnName?: string; counts: Partial<Record<string, number>> }[];
  /** Those numbers are of 16 MB or more, spread over the file, and not of all of it. */
  columnsSampled?: boolean;
  size: number;
  lines: number;
  lineEndings: { lf: number; crlf: number; cr: number; nel: number };
  /** The exact number of findings of each kind that the file has. */
  counts: Partial<Record<string, number>>;
  findings: Finding[];
  /** Whether `maxFindings` cut the list. */
  capped: boolean;
  repairs: { explanation: string; sure: boolean; samples: { before: string; after: string }[] }[];
}

export interface CharacterCount extends CellPlace {
  /** As in `U+20AC`. */
  codePoint: string;
  character: string;
  count: number;
  firstOffset: number;
  /** What stands in the output for it. */
  writtenAs?: string;
}

export interface Guess {
  /** As it stood in the input. */
  word: string;
  reading: string;
  count: number;
  sure: boolean;
  /** For people. */
  reason?: string;
}

export type ErrorCode =
  | 'usage'
  | 'would-lose-data'
  | 'binary'
  | 'mixed'
  | 'close-call'
  | 'doubtful'
  | 'converted'
  | 'exists'
  | 'io'
  | 'source-changed'
  | 'mismatch'
  | 'cancelled'
  | 'crashed'
  | 'internal';

/** What `mojiscope convert --json` prints. */
export interface ConversionReport {
  file?: string;
  output?: string;
  backup?: string;
  dryRun: boolean;
  status: 'converted' | 'unchanged' | 'skipped' | 'refused' | 'failed';
  cause?: ErrorCode;
  error?: string;
  /** What the input was read as. */
  encoding?: string;
  /** Absent if `from` named the encoding. */
  certainty?: Certainty;
  to: string;
  /** Sentences for people: why it was not converted, what is in doubt, and how the text was changed. */
  problems: string[];
  warnings: string[];
  changes: string[];
  /** In a dry run: the first lines that would change. */
  samples?: { line: number; before: string; after: string }[];
  /** Whether the output was read back and found to be the text that was meant. */
  verified: boolean;
  bytesRead?: number;
  bytesWritten?: number;
  /** How much was searched for garbled and doubtful text. Of a big input, `warnings` speak only for samples. */
  bytesInspected?: number;
  invalid?: { count: number; firstOffset: number } & CellPlace;
  /** Characters that the target lacks. */
  unmappable: CharacterCount[];
  /** Characters that read back as a near twin. */
  variants: CharacterCount[];
  /** Every guess at lost letters, commonest first. Present if guessing was asked for. */
  guesses?: Guess[];
}

/** What every function fails with. */
export interface MojiscopeError extends Error {
  code: ErrorCode;
  /** Present if a conversion was tried. */
  report?: ConversionReport;
}

export interface Converter extends Transform {
  /** Present once the input has ended. */
  readonly report?: ConversionReport;
}

export interface RepairedText {
  text: string;
  /** Sentences for people. Empty if the text is the same. */
  changes: string[];
  warnings: string[];
}

/** Names the encoding of bytes, and says how sure that is. */
export declare function detect(bytes: Uint8Array, options?: CallOptions): Promise<DetectionReport>;

/** Undoes mojibake where the repair is sure, and leaves other text as it is. */
export declare function repairText(text: string, options?: TextOptions): Promise<RepairedText>;

/** Converts bytes. It rejects rather than lose a character, unless an option allows the loss. */
export declare function convert(
  bytes: Uint8Array,
  options: ConvertOptions,
): Promise<{ bytes: Buffer; report: ConversionReport }>;

/** A stream that converts the bytes written to it. Wrong options throw at once. */
export declare function createConverter(options: ConvertOptions): Converter;

/** Detects and scans a file of any size. */
export declare function inspectFile(path: string | URL, options?: InspectOptions): Promise<InspectionReport>;

/** Converts a file of any size. The output appears whole or not at all. */
export declare function convertFile(
  path: string | URL,
  output: string | URL | null,
  options: ConvertFileOptions,
): Promise<ConversionReport>;

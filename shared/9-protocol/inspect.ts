import { z } from 'zod';
import type { ByteRange } from '../1-text/byte-source';
import type { MappedText } from '../1-text/mapped-text';
import { byteEditSchema, encodingNameSchema, offsetSchema, rangeSchema } from '../5-recipe/schema';
import type { Detection } from '../7-analysis/detect/detection';
import { FINDING_TYPE_NAMES, type Finding, type ScanSummary } from '../7-analysis/findings/finding';
import { call, docSchema, onDocument } from './call';

export const MAX_VIEW_BYTES = 256 * 1024;
export const MAX_VIEW_FINDINGS = 4096;
export const MAX_COPY_BYTES = 16 * 1024 * 1024;

/** A stretch of a document. `start` and `end` are character boundaries, and never part a CR from its LF. */
export interface View extends ByteRange {
  /** Of the whole document, byte edits included. */
  size: number;
  bytes: Uint8Array;
  /** The characters whose bytes start in the range, after the recipe's steps. A leading BOM is not among them. */
  text: MappedText;
  /** The first MAX_VIEW_FINDINGS. Garbled and lost text and odd line endings come once a scan has begun. */
  findings: Finding[];
  /** Where the recipe's steps changed the text. */
  changed: ByteRange[];
  /** The letters among those that are guesses. */
  guessed: ByteRange[];
  /** The line that `start` is on, once the scan has come that far. */
  line?: number;
  startsLine: boolean;
  nelEndsLine: boolean;
}

export interface CharacterFacts {
  codePoint: number;
  name: string;
  /** Its bytes in each encoding asked for; absent where the encoding lacks it. */
  encodings: { encoding: string; bytes?: number[] }[];
}

const caretSchema = z.object({ offset: offsetSchema, units: offsetSchema });
const detectParams = { doc: docSchema, byteEdits: z.array(byteEditSchema) };
const encodingNames = z.array(encodingNameSchema).max(256);

export const inspectCalls = {
  /** From samples, at once. */
  detect: call<Detection>()('quick', detectParams),
  /** Reads as much as a final answer takes; call it when `detect` was provisional. */
  detectThoroughly: call<Detection>()('job', detectParams),
  /** The same telling line of the file in each encoding. */
  previewEncodings: call<string[]>()('quick', { ...detectParams, encodings: encodingNames }),
  view: call<View>()('quick', { ...onDocument, start: offsetSchema, length: offsetSchema.max(MAX_VIEW_BYTES) }),
  /** For the clipboard. Refuses more than MAX_COPY_BYTES. Invalid bytes come as U+FFFD, and are counted. */
  readSelection: call<{ bytes: Uint8Array; text: string; invalid: number }>()('job', {
    ...onDocument,
    range: rangeSchema,
    /** The text to give, where the bytes cannot say it exactly. */
    span: z.object({ from: caretSchema, to: caretSchema }).optional(),
  }),
  /** Counts findings and lines. Until it has run for a recipe, views lack line numbers. */
  scan: call<ScanSummary, ScanSummary>()('job', onDocument),
  /** The findings from `offset` on, or those before it, nearest first. Reads on where the scan has not been. */
  findings: call<Finding[]>()('job', {
    ...onDocument,
    offset: offsetSchema,
    direction: z.enum(['forward', 'backward']),
    types: z.array(z.enum(FINDING_TYPE_NAMES)),
    limit: z.number().int().min(1).max(1000),
  }),
  /** Where a line starts; undefined if the file has fewer. Reads on where the scan has not been. */
  lineOffset: call<number | undefined>()('job', { ...onDocument, line: z.number().int().positive() }),
  describeCharacter: call<CharacterFacts>()('quick', {
    codePoint: offsetSchema.max(0x10ffff),
    encodings: encodingNames,
  }),
};

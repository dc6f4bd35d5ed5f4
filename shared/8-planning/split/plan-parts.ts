// Which bytes go into which part.
import type { ByteRange, ByteSource } from '../../1-text/byte-source';
import { UserError } from '../../1-text/errors';
import { counted } from '../../1-text/notation';
import type { Watch } from '../../1-text/task-context';
import { getCodec } from '../../2-codecs/registry';
import { FORMAT_TITLES, type Format, tableOf } from '../../3-syntax/format';
import { stateAfter } from '../../3-syntax/syntax';
import { syntaxOf } from '../../3-syntax/syntaxes';
import { plainRecipe, type Reading } from '../../5-recipe/recipe';
import { headText } from '../../6-pipeline/general/read-table';
import { readText } from '../../6-pipeline/general/read-text';
import { findRecordEnds } from '../../6-pipeline/general/record-ends';
import { opensCluster } from '../../6-pipeline/tuned/cuts';
import { canRepeatHeader, RECORD_NAMES, type SplitRule } from './split-request';

export interface Cuttable {
  source: ByteSource;
  read: Reading;
  format?: Format;
  /** Where the text starts, after any BOM. */
  start: number;
  /** The length of the BOM that each part gets. */
  bomLength: number;
}

export interface PartPlan {
  /** What every part after the first repeats. It may be empty. */
  header: ByteRange;
  parts: (ByteRange & { records: number })[];
  warnings: string[];
}

export const MOST_PARTS = 100_000;
/** A part in an encoding with shifts may need some at its ends. */
const ROOM_FOR_SHIFTS = 16;
const LONGEST_CLUSTER = 256;
const DUMP_SETTINGS = /^(?:\s+|--.*|(?:\/\*!\d+ )?SET .*;|SELECT pg_catalog\.set_config.*;)*/i;

function assertSplittable({ format }: Cuttable, { header }: SplitRule): void {
  const name = format?.name ?? 'text';
  const asText = 'To cut it between lines regardless, read it as plain text (--format text).';
  if (!RECORD_NAMES[name])
    throw new UserError('usage', `No part of ${FORMAT_TITLES[name]} would stand alone. ${asText}`);
  if (header && !canRepeatHeader(name)) throw new UserError('usage', `${FORMAT_TITLES[name]} has no header to repeat.`);
}

/** How many of the first records are the header. */
function headerLength({ source, read, format }: Cuttable, { header }: SplitRule): number {
  const table = tableOf(format);
  if (table) return table.firstRow - (header || table.header ? 0 : 1);
  if (!header || format?.name !== 'sql') return Number(header);
  const [settings] = DUMP_SETTINGS.exec(headText(source, plainRecipe(read))) ?? [''];
  return stateAfter(syntaxOf(format), settings).record;
}

/** The last place after `from`, and not after `limit`, that parts neither a character nor a letter from its marks. */
function cutInLine({ source, read }: Cuttable, from: number, limit: number): number | undefined {
  const range = { start: Math.max(from, limit - LONGEST_CLUSTER), end: limit + 1 };
  const { text, starts } = readText(source, plainRecipe(read), range);
  let fallback: number | undefined;
  for (let index = text.length - 1; index >= 0 && starts[index] > from; index--) {
    if (starts[index - 1] === starts[index] || text.startsWith('\r\n', index - 1) || text[index] === '\ufeff') continue;
    if (opensCluster(String.fromCodePoint(text.codePointAt(index) ?? 0))) return starts[index];
    fallback ??= starts[index];
  }
  return fallback;
}

/** Blank lines after the last card or statement are no record. */
function isBlankTail({ source, read, format }: Cuttable, start: number): boolean {
  if (!format || format.name === 'csv' || source.size - start > LONGEST_CLUSTER) return false;
  return readText(source, plainRecipe(read), { start, end: source.size }).text.trim() === '';
}

export function planParts(file: Cuttable, rule: SplitRule, watch: Watch): PartPlan {
  assertSplittable(file, rule);
  const { source, read, format, start } = file;
  const header = { start, end: start };
  const parts = [{ start, end: start, records: 0 }];
  const shifts = getCodec(read.encoding).family === 'stateful' ? ROOM_FOR_SHIFTS : 0;
  let headerLeft = headerLength(file, rule);
  let part = parts[0];
  let linesCut = false;

  const limitOf = (): number =>
    part.start + rule.count - file.bomLength - shifts - (part === parts[0] ? 0 : header.end - header.start);
  const startPart = (): void => {
    part = { start: part.end, end: part.end, records: 0 };
    if (parts.push(part) > MOST_PARTS)
      throw new UserError('usage', `That would make over ${counted(MOST_PARTS, 'part')}. Choose larger ones.`);
  };
  const cutLine = (end: number): void => {
    while (end > limitOf()) {
      const cut = cutInLine(file, part.end, limitOf());
      if (cut === undefined)
        throw new UserError('usage', `A part of ${counted(rule.count, 'byte')} has no room for any text.`);
      part.end = cut;
      startPart();
      linesCut = true;
    }
  };
  let oversized: { count: number; first: number } | undefined;
  const addRecord = (end: number): void => {
    if (headerLeft > 0) {
      headerLeft--;
      part.end = end;
      if (rule.header) header.end = end;
      return;
    }
    const isFull = rule.by === 'records' ? part.records >= rule.count : end > limitOf() && part.end > part.start;
    // A piece of a long line leaves no record in its part, and the header alone makes none.
    if (isFull && (part.records > 0 || part !== parts[0])) startPart();
    part.records++;
    if (rule.by === 'size' && end > limitOf()) {
      if (format) oversized = { count: (oversized?.count ?? 0) + 1, first: oversized?.first ?? parts.length };
      else cutLine(end);
    }
    part.end = end;
  };

  const unclosed = findRecordEnds(source, read, format, addRecord, (done) => {
    watch.signal.throwIfAborted();
    watch.progress({ done, total: source.size });
  });
  if (part.end < source.size) {
    if (isBlankTail(file, part.end) && (rule.by === 'records' || source.size <= limitOf())) part.end = source.size;
    else addRecord(source.size);
  }
  const [record] = RECORD_NAMES[format?.name ?? 'text'] ?? [];
  const warnings = [
    oversized &&
      `${counted(oversized.count, 'part is', 'parts are')} larger than ${counted(rule.count, 'byte')}, because no ${record} is ever cut. The first is number ${oversized.first}.`,
    unclosed && `In the last ${record}, ${unclosed} is never closed, so nothing after it could be cut.`,
    linesCut && 'A line that is longer than a part was cut between two characters.',
    parts.length === 1 &&
      part.records === 1 &&
      format &&
      !oversized &&
      `All of it is one ${record}, so it was not cut.`,
  ];
  return { header, parts, warnings: warnings.filter((warning) => typeof warning === 'string') };
}

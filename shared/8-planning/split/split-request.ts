import type { FormatName } from '../../3-syntax/format';
import type { FileOutcome } from '../batch/outcome';

export interface SplitRule {
  /** A part holds at most `count` records besides the header, or `count` bytes in all. */
  by: 'records' | 'size';
  count: number;
  /** Every part starts with the header. */
  header: boolean;
}

export interface PartInfo {
  name: string;
  size: number;
  /** Those that start in it, besides the header. */
  records: number;
}

export interface SplitOutcome {
  file: FileOutcome;
  /** In order. Empty unless the file was converted. */
  parts: PartInfo[];
}

/** What one record is called. XML and HTML have none. */
export const RECORD_NAMES: Partial<Record<FormatName | 'text', [one: string, many: string]>> = {
  text: ['line', 'lines'],
  csv: ['row', 'rows'],
  json: ['record', 'records'],
  sql: ['statement', 'statements'],
  properties: ['entry', 'entries'],
  vcard: ['card', 'cards'],
  mail: ['mail', 'mails'],
};

/** A table's is its titles and column names, a dump's the settings that open it, and plain text's its first line. */
export function canRepeatHeader(format: FormatName | 'text'): boolean {
  return format === 'text' || format === 'csv' || format === 'sql';
}

/** `orders.csv` gives `orders-001.csv`, with as many digits as it takes for the names to sort. */
export function partName(fileName: string, index: number, count: number): string {
  const [, stem, extension = ''] = /^(.+?)(\.\w{1,12})?$/s.exec(fileName) ?? ['', 'part'];
  return `${stem}-${String(index + 1).padStart(Math.max(3, String(count).length), '0')}${extension}`;
}

/** Reads `500`, `64k`, `10 MB` or `1.5GiB`. As for `split`, K, M and G count in 1,024s, and kB, MB and GB in 1,000s. */
export function parseSize(typed: string): number | undefined {
  const [, digits, unit = '', suffix = ''] = /^\s*(\d+(?:\.\d+)?) ?(?:([kmgt])(i?b)?|b)?\s*$/i.exec(typed) ?? [];
  const base = suffix.length === 1 ? 1000 : 1024;
  const size = Math.floor(Number(digits) * base ** (unit ? 'kmgt'.indexOf(unit.toLowerCase()) + 1 : 0));
  return size >= 1 && Number.isSafeInteger(size) ? size : undefined;
}

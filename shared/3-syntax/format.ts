// A file's format as plain data. This module loads no lexer.
import { quoted } from '../1-text/printable';

export const FORMAT_NAMES = ['csv', 'json', 'xml', 'html', 'sql', 'properties', 'vcard', 'mail'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** What the user can ask for. Plain text is the absence of a format. */
export const FORMAT_CHOICES = ['auto', 'text', ...FORMAT_NAMES] as const;
export type FormatChoice = (typeof FORMAT_CHOICES)[number];

export interface TableFormat {
  name: 'csv';
  separator: string;
  quote: string;
  /** Spaces may stand between a separator and an opening quote. */
  padded?: boolean;
  /** U+0085 ends a row, as in EBCDIC. */
  nelEndsRow?: boolean;
  /** The row, from 1, on which the table starts. Those before it are titles, or a `sep=` line. */
  firstRow: number;
  /** That row names the columns. */
  header: boolean;
}

export type Format =
  | TableFormat
  | { name: 'sql'; dialect: 'mysql' | 'standard' }
  /** `early` is vCard 2.1 or vCalendar 1.0, which escape only the semicolon. */
  | { name: 'vcard'; early?: boolean }
  | { name: 'json' | 'xml' | 'html' | 'properties' | 'mail' };

export const FORMAT_TITLES: Record<FormatName | 'text', string> = {
  text: 'Plain text',
  csv: 'Table',
  json: 'JSON',
  xml: 'XML',
  html: 'HTML',
  sql: 'SQL',
  properties: 'Java properties',
  vcard: 'vCard or iCalendar',
  mail: 'Mail',
};

export function tableOf(format: Format | undefined): TableFormat | undefined {
  return format?.name === 'csv' ? format : undefined;
}

export const SEPARATOR_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'vertical bars',
};

/** `Table with commas` */
export function describeFormat(format: Format | undefined): string {
  const title = FORMAT_TITLES[format?.name ?? 'text'];
  if (format?.name === 'csv') return `${title} with ${SEPARATOR_NAMES[format.separator] ?? quoted(format.separator)}`;
  return format?.name === 'sql' && format.dialect === 'mysql' ? `${title} (MySQL)` : title;
}

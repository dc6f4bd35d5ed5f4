// Tells a file's format from the start of its text. The name only settles what the contents leave open.
import type { Format, FormatChoice, FormatName } from './format';
import { recogniseTable } from './recognise-table';
import { cursorOn, type Syntax } from './syntax';
import { syntaxOf } from './syntaxes';

/** How many bytes at the start of a file are read to learn its format. */
export const FORMAT_SAMPLE = 32 * 1024;

const EXTENSIONS: Record<FormatName, string> = {
  csv: 'csv tsv tab psv',
  json: 'json jsonl ndjson geojson',
  xml: 'xml svg xlf xliff resx rss kml gpx tmx xsl xslt xsd',
  html: 'htm html xhtm xhtml',
  sql: 'sql',
  properties: 'properties',
  vcard: 'vcf vcard ics vcs',
  mail: 'eml mbox',
};

/** Source code and prose can look like a table, a page or properties, and are read by no parser of those. */
const SOURCE_EXTENSIONS =
  'c cc cpp cs css go h hpp java js jsx kt lua m md mjs pas pl ps1 py r rb rs rst s asm sh bat cmd tex tsx vb yml yaml toml ini srt vtt po';

const SQL_KEYWORD =
  /^(?:insert|replace|create|drop|alter|set|update|delete|copy|select|with|begin|start|use|pragma|lock|declare|exec|if|grant|truncate|do|merge)\s|^begin;/i;
const SQL_STATEMENT =
  /^\s{0,16}(?:(?:insert|replace)(?: ignore)?\s+into\s|insert \[|(?:create|drop|alter)\s+(?:or replace |unique )?(?:table|database|schema|view|function|proc|procedure|index|extension|type)\s|set (?:names \S+|[\w@.]+ ?= ?\S+);|update\s+\S+\s+set\s|delete\s+from\s|copy [^\n]{1,2000} from stdin|select\s[^;]{1,400}\b(?:from|where)\b|declare\s+@|pragma \w+|go\r?$)/im;
const SQL_PREAMBLE = /^(?:\s+|(?:--|#(?!!)|\\[a-z])[^\n]*|\/\*[\s\S]*?\*\/;?)*/;
const DUMP_SIGNS = /^(?:--\s+)*-- (?:MySQL|MariaDB|PostgreSQL|phpMyAdmin) |^\/\*M?!\d{5}/;
const MYSQL_SIGNS =
  /^-- (?:MySQL|MariaDB|phpMyAdmin)|\/\*!\d{5}|\b(?:into|table|exists) `|\bENGINE ?=|\bAUTO_INCREMENT\b/im;
const STANDARD_SIGNS = /^-- PostgreSQL|standard_conforming_strings = on|\bfrom stdin;|^pragma |^GO\r?$/im;
const HTML_ELEMENTS =
  /^<(?:!doctype (?:html|netscape)|html|head|body|meta|link|style|script|div|section|p|a|b|img|table|h[1-6]|[ou]l|span|br|form|fieldset|input)[\s>/-]/i;
const MAIL_HEADERS = /^(?:from|to|subject|date|received|mime-version|message-id|return-path|content-type):/gim;

/** How many places are malformed. If the text is `whole`, something that is left open is one more. */
function flawsIn(text: string, whole: boolean, syntax: Syntax): number {
  const cursor = cursorOn(text);
  let flaws = 0;
  while (cursor.at < text.length) if (syntax.next(cursor) === 'malformed') flaws++;
  return flaws + (whole && syntax.unclosed(cursor) ? 1 : 0);
}

function isJson(text: string): boolean {
  if (!text.includes('"')) return false;
  // Comments, and the fence that comes with JSON copied from a page.
  const start = text.replace(/^(?:\s+|```json|\/\/[^\n]*|\/\*[\s\S]*?\*\/)*/, '');
  if (/^[[\s]*\{\s*(?:\/\/[^\n]*\s*)*"(?:[^"\\\n]|\\.)*"\s*:/.test(start)) return true;
  return /^\[[^"]*"/.test(start) && flawsIn(text, false, syntaxOf({ name: 'json' })) === 0;
}

function markupName(text: string): FormatName | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  const start = text.replace(/^(?:\s+|<!--[\s\S]*?-->)*/, '');
  if (/^<\?xml\s/.test(start)) return 'xml';
  if (HTML_ELEMENTS.test(start)) return 'html';
  if (/^<!DOCTYPE\s/.test(start)) return 'xml';
  const [tag] = /^<[\w:.\x80-\uffff-]+(?:\s+[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*\/?>/.exec(start) ?? [];
  return tag && (tag.includes('=') || tag.endsWith('/>') || /<\/[^<>\s]+>|\/>/.test(start)) ? 'xml' : undefined;
}

function isMail(text: string): boolean {
  const [headers] = /^(?:From \S+ [^\n]*\n)?(?:[!-9;-~]+:[^\n]*\n(?:[ \t][^\n]*\n)*)+(?=\r?\n|[^\n]*$)/.exec(text) ?? [
    '',
  ];
  return (headers.match(MAIL_HEADERS)?.length ?? 0) >= 2;
}

/** INI and .env files look much the same and have no escapes, so it takes a sign of Java: an escape, or dotted keys. */
function isProperties(text: string): boolean {
  if (!text.includes('=')) return false;
  const entries = text
    .replace(/\\\r?\n/g, '')
    .split(/[\r\n]+/)
    .filter((line) => !/^\s*(?:[#!]|$)/.test(line));
  const keys = entries.flatMap((line) => /^\s*([\w.\\-]+)\s*=/.exec(line)?.[1] ?? []);
  if (keys.length === 0 || keys.length < entries.length * 0.9 - 0.5 || /^\[.*\]\s*$/m.test(text)) return false;
  if (entries.filter((line) => /=\s*["']/.test(line)).length > entries.length / 2) return false;
  const dotted = keys.filter((key) => /\w\.\w/.test(key)).length;
  return /\\u[0-9a-f]{4}/i.test(text) || (keys.length > 1 && dotted >= keys.length / 2);
}

/** A sentence can start with the same word, but it has one capital. */
function isSql(text: string): boolean {
  const code = text.replace(SQL_PREAMBLE, '');
  return (
    DUMP_SIGNS.test(text) ||
    (SQL_KEYWORD.test(code) && !/^[A-Z][a-z]/.test(code) && SQL_STATEMENT.test(code) && /[;'(*@=]/.test(code))
  );
}

function nameFromContents(text: string): FormatName | undefined {
  if (/^\s*BEGIN:V(?:CARD|CALENDAR)[ \t]*[\r\n]/i.test(text)) return 'vcard';
  if (isJson(text)) return 'json';
  if (isSql(text)) return 'sql';
  return markupName(text) ?? (isMail(text) ? 'mail' : isProperties(text) ? 'properties' : undefined);
}

function sqlFormat(text: string, whole: boolean): Format {
  const mysql: Format = { name: 'sql', dialect: 'mysql' };
  const standard: Format = { name: 'sql', dialect: 'standard' };
  if (STANDARD_SIGNS.test(text)) return standard;
  if (MYSQL_SIGNS.test(text)) return mysql;
  return flawsIn(text, whole, syntaxOf(mysql)) < flawsIn(text, whole, syntaxOf(standard)) ? mysql : standard;
}

export interface FormatHints {
  choice?: FormatChoice;
  fileName?: string;
  separator?: string;
  nelEndsLine?: boolean;
}

/** `text` is the start of a file, or the `whole` of it. Undefined means plain text. */
export function recogniseFormat(text: string, whole: boolean, hints: FormatHints = {}): Format | undefined {
  const { choice = 'auto', separator } = hints;
  if (choice === 'text') return undefined;
  const fileName = hints.fileName?.toLowerCase().replace(/\.gz$/, '') ?? '';
  const extension = fileName.includes('.') ? fileName.slice(fileName.lastIndexOf('.') + 1) : '';
  const isAmong = (extensions: string): boolean => extensions.split(' ').includes(extension);
  const named = (Object.keys(EXTENSIONS) as FormatName[]).find((name) => isAmong(EXTENSIONS[name]));
  const chosen = choice === 'auto' ? (separator === undefined ? undefined : 'csv') : choice;
  if (!chosen && isAmong(SOURCE_EXTENSIONS)) return undefined;
  const found = chosen ?? nameFromContents(text);
  // A page and a fragment of XML can start alike.
  const isMarkup = (name?: FormatName): boolean => name === 'xml' || name === 'html';
  const name = !chosen && isMarkup(found) && isMarkup(named) && !text.startsWith('<?xml') ? named : (found ?? named);
  if (name === undefined || name === 'csv') {
    const byName = fileName.endsWith('.tsv') && text.includes('\t') ? '\t' : undefined;
    const lines = hints.nelEndsLine ? text.replaceAll('\x85', '\n') : text;
    const table = recogniseTable(lines, whole, { separator: separator ?? byName, certain: name === 'csv' });
    return table && hints.nelEndsLine ? { ...table, nelEndsRow: true } : table;
  }
  if (name === 'sql') return sqlFormat(text, whole);
  if (name === 'vcard') return /^VERSION:(?:2\.1|1\.0)/im.test(text) ? { name, early: true } : { name };
  return { name };
}

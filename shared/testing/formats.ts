// Documents in each format with the same values, and the independent parsers that read them back.
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import sqlParser from 'node-sql-parser/build/mysql';
import { parseFragment } from 'parse5';
import { SaxesParser } from 'saxes';
import initSqlJs from 'sql.js';

const SQLite = await initSqlJs();

const PLAIN = ['a', 'n', 'word', ' ', '1', 'é', 'Привет', '😀', '€'];
const SYNTAX = [...'"\'\\,;|\t<>&]-=:#$\n', '\r\n'];
/** Some change turns each of these into syntax, or removes it. */
const TROUBLE = [...'“”‘’，；｜＂＇＼＜＞＆］＝：＃－«»¥\u200b\xa0≮', '\u0303', '\u0338'];

const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
/** Rows of three values. None starts with a mark, which would belong to the syntax before it. */
export const rows = fc.array(
  fc.array(
    textOf([...PLAIN, ...SYNTAX, ...TROUBLE, ...TROUBLE]).map((text) => text.replace(/(^|[^an])\p{M}+/gu, '$1')),
    { minLength: 3, maxLength: 3 },
  ),
  { minLength: 1, maxLength: 4 },
);

export const table = (separator = ',') => ({ name: 'csv', separator, quote: '"', firstRow: 1, header: false });

function csv(separator) {
  const cell = (value) =>
    value.includes(separator) || /["\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
  return {
    format: table(separator),
    write: (values) => values.map((row) => `${row.map(cell).join(separator)}\r\n`).join(''),
    read: (text) => parseCsv(text, { delimiter: separator, record_delimiter: ['\r\n', '\n', '\r'] }),
  };
}

const referenced = (value, pattern) => value.replace(pattern, (sign) => `&#${sign.charCodeAt(0)};`);
const inCdata = (value) =>
  `<![CDATA[${value.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;

function readXml(text) {
  const found = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => name === 'row' && found.push([attributes.a, attributes.b, '']));
  const add = (more) => found.length > 0 && found.at(-1).push(found.at(-1).pop() + more);
  parser.on('text', add);
  parser.on('cdata', add);
  parser.write(text).close();
  return found;
}

function markup(name, content, read) {
  const element = name === 'xml' ? 'row' : 'p';
  const row = ([a, b, c]) =>
    `<${element} a="${referenced(a, /[&<"\t\r\n]/g)}" b='${referenced(b, /[&<'\t\r\n]/g)}'>${content(c)}</${element}>`;
  const note = ([a]) => `<!-- ${a.replace(/[->]/g, '')} -->`;
  return {
    format: { name },
    write: (values) => `<div>${values.map((all) => note(all) + row(all)).join('')}</div>`,
    read,
  };
}

const readHtml = (text) =>
  parseFragment(text)
    .childNodes[0].childNodes.filter((node) => node.nodeName !== '#comment')
    .map(({ attrs, childNodes }) => [
      ...attrs.map(({ value }) => value),
      childNodes.map(({ value }) => value).join(''),
    ]);

const inserts = (literal) => (values) =>
  values
    .map((row) => `-- it's ${row[0].replace(/[\r\n]/g, '')}\nINSERT INTO t VALUES (${row.map(literal)});\n`)
    .join('');

function readSqlite(text) {
  const database = new SQLite.Database();
  try {
    return database.exec(`CREATE TABLE t (a, b, c); ${text} SELECT * FROM t`)[0].values;
  } finally {
    database.close();
  }
}

const CONTROLS = { n: '\n', r: '\r', t: '\t' };
const unslashed = (text) => text.replace(/\\([\s\S])/g, (_, sign) => CONTROLS[sign] ?? sign);
const slashed = (value, pattern) =>
  value.replace(pattern, (sign) => `\\${Object.keys(CONTROLS).find((key) => CONTROLS[key] === sign) ?? sign}`);

/** The parser finds the literals, and leaves their escapes as they are. */
function readMysql(text) {
  const literal = ({ value }) => value.replace(/''|\\[\s\S]/g, (found) => (found === "''" ? "'" : unslashed(found)));
  const statements = [new sqlParser.Parser().astify(text)].flat();
  return statements.flatMap(({ values }) => values.values ?? values).map(({ value }) => value.map(literal));
}

const inThrees = (values) => Array.from({ length: values.length / 3 }, (_, row) => values.slice(3 * row, 3 * row + 3));
const linesOf = (text) => text.split(/\r?\n/).slice(0, -1);

/** The last three have no independent parser here: their readers follow the specifications. */
export const DOCUMENTS = {
  'a table with commas': csv(','),
  'a table with tabs': csv('\t'),
  JSON: { format: { name: 'json' }, write: (values) => JSON.stringify(values, undefined, 1), read: JSON.parse },
  XML: markup('xml', (text) => referenced(text, /[&<\r]|(?<=\]\])>/g), readXml),
  'XML with CDATA': markup('xml', inCdata, readXml),
  HTML: markup('html', (text) => referenced(text, /[&<\r]/g), readHtml),
  'standard SQL': {
    format: { name: 'sql', dialect: 'standard' },
    write: inserts((value) => `'${value.replaceAll("'", "''")}'`),
    read: readSqlite,
  },
  MySQL: {
    format: { name: 'sql', dialect: 'mysql' },
    write: inserts((value) => `'${slashed(value, /['\\\r\n\t]/g)}'`),
    read: readMysql,
  },
  COPY: {
    format: { name: 'sql', dialect: 'standard' },
    write: (values) =>
      `COPY t (a, b, c) FROM stdin;\n${values.map((row) => `${row.map((value) => slashed(value, /[\\\r\n\t]/g)).join('\t')}\n`).join('')}\\.\n`,
    read: (text) =>
      linesOf(text)
        .slice(1, -1)
        .map((line) => line.split('\t').map(unslashed)),
  },
  properties: {
    format: { name: 'properties' },
    write: (values) =>
      values
        .flat()
        .map((value) => `key=${slashed(value, /^ |[\\\r\n\t]/g)}\n`)
        .join(''),
    read: (text) => inThrees(linesOf(text).map((line) => unslashed(line.replace(/^key=[ \t]*/, '')))),
  },
  vCard: {
    format: { name: 'vcard' },
    write: (values) =>
      values
        .map(
          (row) => `BEGIN:VCARD\r\nN:${row.map((value) => slashed(value, /[\\;,\r\n]/g)).join(';')}\r\nEND:VCARD\r\n`,
        )
        .join(''),
    read: (text) =>
      linesOf(text)
        .filter((line) => line.startsWith('N:'))
        .map((line) =>
          Array.from(`${line.slice(2)};`.matchAll(/((?:\\.|[^\\;,])*)[;,]/gs), (match) => unslashed(match[1])),
        ),
  },
};

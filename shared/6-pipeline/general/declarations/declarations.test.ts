import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { memorySource } from '../../../1-text/byte-source';
import { UNWATCHED } from '../../../1-text/task-context';
import { decodeAll, encodeAll } from '../../../2-codecs/base/whole';
import { getCodec } from '../../../2-codecs/registry';
import { wrongDeclarationFinding } from '../../../7-analysis/findings/wrong-declaration';
import { DOCUMENTS } from '../../../testing/formats';
import { convertInChunks, recipeOf } from '../../../testing/pipeline';
import { convertSource, convertStream } from '../../tuned/convert-source';

const MYSQL = { name: 'sql', dialect: 'mysql' };
const STANDARD = { name: 'sql', dialect: 'standard' };
const LATIN = { from: 'windows-1252' };

function convert(text, options, chunkSize?) {
  const recipe = recipeOf(options);
  const bytes = encodeAll(getCodec(recipe.read.encoding), text);
  const { output, report } = convertInChunks(bytes, recipe, chunkSize);
  return { text: decodeAll(getCodec(recipe.write.encoding), output), report, bytes, output, recipe };
}

/** The general path, the tuned one and a stream must agree. */
async function convertAllWays(text, options) {
  const general = convert(text, options, 997);
  const chunks = Array.from({ length: Math.ceil(general.bytes.length / 8192) }, (_, n) =>
    general.bytes.subarray(8192 * n, 8192 * (n + 1)),
  );
  for (const run of [
    (sink) => convertSource(memorySource(general.bytes), general.recipe, sink, UNWATCHED),
    (sink) => convertStream(chunks, general.recipe, sink, UNWATCHED),
  ]) {
    const parts = [];
    expect(await run({ write: (bytes) => parts.push(Buffer.from(bytes)) })).toEqual(general.report);
    expect(Buffer.concat(parts).equals(general.output)).toBe(true);
  }
  return general;
}

const part = (charset, transfer) =>
  `--b\nContent-Type: text/plain;\n charset="${charset}"\nContent-Transfer-Encoding: ${transfer}\n\ntext\n`;

/** `‹old|new›` marks what changes, and `…` a long stretch of the filler. */
it.each([
  [
    MYSQL,
    "INSERT INTO t VALUES ('é');\n",
    "/*!40101 SET NAMES ‹latin1|utf8mb4› */;\n…set names '‹latin1|utf8mb4›' collate '‹latin1_swedish_ci|utf8mb4_general_ci›';\nSELECT 'a\nSET NAMES latin1;'; -- SET NAMES latin1\n…SET character_set_client = ‹cp1251|utf8mb4›; SET NAMES utf8; SET NAMES binary;\n…",
  ],
  [
    STANDARD,
    "SELECT 'é';\n",
    "SET client_encoding = '‹LATIN1|UTF8›';\nCOPY t FROM stdin;\nSET NAMES latin1\n\\.\n…\\encoding ‹WIN1252|UTF8›\nSET NAMES '‹LATIN9|UTF8›';",
  ],
  [
    undefined,
    '% é\n',
    '…\\usepackage[‹ansinew|utf8›]{inputenc} % \\usepackage[latin1]{inputenc}\n…\\inputencoding{‹latin9|utf8›}',
  ],
  [
    undefined,
    '<p>é</p>\n',
    '<%-- a --%><meta charset="‹latin1|utf-8›">\n…<%@ page contentType="text/html; charset=‹ISO-8859-1|UTF-8›"\n pageEncoding="‹ISO-8859-1|UTF-8›" %>',
  ],
  [
    { name: 'mail' },
    'é\n',
    `To: a\nContent-Type: multipart/mixed; boundary=b\n\n${part('koi8-r', 'base64')}${part('‹latin1|utf-8›', '8bit')}…--c\nContent-Type: text/plain; charset=latin1\n\n${part('iso-2022-jp', '7bit')}--b\nContent-Type: message/rfc822\n\nContent-Type: text/html; charset=‹CP1252|UTF-8›\n\n--b--\n`,
  ],
])('rewrites the declarations of %j at any offset', async (format, filler, marked) => {
  const side = (group) =>
    marked.replace(/‹(.*?)\|(.*?)›/g, group).replaceAll('…', filler.repeat(70_000 / filler.length));
  const { text } = await convertAllWays(side('$1'), { ...LATIN, format });
  expect(text.replaceAll(filler, '')).toBe(side('$2').replaceAll(filler, ''));
});

it('takes no list of messages for LaTeX because it starts with a per cent sign', () => {
  const text = `%d fichiers\n${'Terminé\n'.repeat(600)}\\inputencoding{latin1}\n`;
  expect(convert(text, LATIN).report.declaration).toBeUndefined();
});

it('leaves them all to a recipe of version 1', () => {
  const texts = [
    'SET NAMES latin1;\n',
    '\\usepackage[latin1]{inputenc}\n',
    '0 HEAD\n1 CHAR ANSI\n',
    '<?xml version="1.0"?>',
  ];
  for (const text of texts) {
    expect(convert(`${text}é`, { to: 'ibm437', everyDeclaration: undefined }).text).toBe(`${text}é`);
    expect(convert(`${text}é`, { to: 'windows-1250' }).text).not.toBe(`${text}é`);
  }
});

it('leaves and reports a table’s set, PHP’s lengths, and a label for a target that has none', async () => {
  const filler = 'INSERT INTO t VALUES (\'s:1:"a";\');\n'.repeat(5000);
  const dump = `${filler}CREATE TABLE t (a text) DEFAULT CHARSET=latin1;\n${filler}SELECT 's:4:"Café";';\n${filler}`;
  const { text, report } = await convertAllWays(dump, { ...LATIN, format: MYSQL });
  expect(text === dump).toBe(true);
  expect(report.leftovers).toEqual({
    'table-charset': { offset: dump.indexOf('CHARSET'), label: 'latin1' },
    'php-length': { offset: dump.indexOf('s:4'), label: 's:4' },
  });
  const setting = convert("SET client_encoding = 'LATIN1';", { ...LATIN, format: STANDARD }, 1);
  expect([setting.text, setting.report.leftovers]).toEqual(["SET client_encoding = 'UTF8';", undefined]);
  expect(convert('SET NAMES latin1;', { to: 'utf-16le', format: MYSQL }).report.leftovers).toEqual({
    declaration: { offset: 10, label: 'latin1' },
  });
});

it('reports the first binary string of a dump whose bytes may change', async () => {
  const filler = "INSERT INTO t VALUES ('é', _binary 'it\\'s\\0', 'a _binary ''é''');\n".repeat(3000);
  const dump = `${filler}INSERT INTO t VALUES (_binary 'JFIF ÿØ');\n${filler}`;
  const leftoversOf = async (text, options) =>
    (await convertAllWays(text, { ...LATIN, format: MYSQL, ...options })).report.leftovers;
  expect(await leftoversOf(dump)).toEqual({ 'binary-string': { offset: filler.length + 22, label: '_binary' } });
  expect(await leftoversOf(`${filler}CREATE TABLE t (\`a\` mediumblob);`)).toEqual({
    'binary-string': { offset: filler.length + 18, label: 'mediumblob' },
  });
  expect(await leftoversOf(filler)).toBeUndefined();
  expect(await leftoversOf(dump, { to: 'windows-1252' })).toBeUndefined();
});

it.each([
  [
    '<?xml version="1.0" standalone="yes"?><a>é</a>',
    '<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?><a>é</a>',
  ],
  ['<a>é</a>\r\n', '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<a>é</a>\r\n'],
])('gives %j the encoding that it needs, and finds it missing', (before, after) => {
  const format = { name: 'xml' };
  expect(convert(before, { format, to: 'iso-8859-1' }, 5).text).toBe(after);
  expect(convert(before, { format, ...LATIN }).text).toBe(before);
  expect(convert(before, { format, to: 'utf-16le', bom: true }).text).toBe(`\ufeff${before}`);
  const parser = new SaxesParser();
  expect(parser.write(after).xmlDecl.encoding).toBe('ISO-8859-1');
  const found = (text, from) =>
    wrongDeclarationFinding(memorySource(encodeAll(getCodec(from), text)), recipeOf({ from, format }), () => {});
  expect(found(before, 'iso-8859-1').finding.message).toContain('declares no encoding');
  expect([found(before, 'utf-8'), found(after, 'iso-8859-1')]).toEqual([undefined, undefined]);
});

const serialized = (text, counted = text) => `s:${Buffer.byteLength(counted)}:"${text}";`;
const garbled = (text) => text.replaceAll('é', 'Ã©');
const REPAIR = { kind: 'reinterpret', hops: [{ writtenAs: 'utf-8', readAs: 'windows-1252' }] };

it.each(['MySQL', 'standard SQL', 'COPY', 'a table with commas', 'JSON'])(
  'keeps PHP’s lengths true through a repair of %s',
  (name) => {
    const { format, write, read } = DOCUMENTS[name];
    const text = fc.array(fc.constantFrom('é', 'é', 'ab', '"', "'", '\\', '\n', ' ')).map((parts) => parts.join(''));
    const rowOf = (a, b, damage) => [
      'first',
      serialized(`a:2:{i:0;${serialized(damage(a))}i:1;${serialized(damage(b))}}`),
      // Garbled after it was serialized: the repair makes this length true.
      serialized(damage(b), b),
    ];
    const property = fc.property(text, text, fc.integer({ min: 1, max: 60 }), (a, b, chunkSize) => {
      const { text: repaired, report } = convert(write([rowOf(a, b, garbled)]), { format, steps: [REPAIR] }, chunkSize);
      expect(read(repaired)).toEqual([rowOf(a, b, String)]);
      expect(report.leftovers).toBeUndefined();
    });
    fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) });
  },
);

it('recounts far into a file', async () => {
  const filler = 'plain text\n'.repeat(20_000);
  const steps = [{ kind: 'tidy', what: 'zero-width' }];
  for (const [format, head] of [
    [MYSQL, ''],
    [undefined, serialized('a')],
  ]) {
    const { text } = await convertAllWays(`${head}${filler}${serialized('a\u200bb')}`, { format, steps });
    expect(text.slice(-9)).toBe(serialized('ab'));
  }
});

it('checks a declaration that comes late, and that of each part of a mail', () => {
  const found = (text, format?) =>
    wrongDeclarationFinding(memorySource(Buffer.from(text)), recipeOf({ format }), () => {})?.finding.message;
  expect(found(`${'% licence\n'.repeat(3000)}\\usepackage[latin1]{inputenc}é`)).toContain(
    'inputenc option says latin1',
  );
  const mail = (body) =>
    `To: é\nContent-Type: multipart/mixed; boundary=b\n\n${part('us-ascii', '7bit')}${part('koi8-r', '8bit')}${body}`;
  expect(found(mail('é'), { name: 'mail' })).toContain('says koi8-r');
  expect(found(mail(''), { name: 'mail' })).toBeUndefined();
});

it('leaves prose that quotes a declaration', () => {
  const prose = 'Café: write\nSET NAMES latin1;\n\\usepackage[latin1]{inputenc}\n<%@ page pageEncoding="latin1" %>\n';
  expect(convert(prose, LATIN).text).toBe(prose);
});

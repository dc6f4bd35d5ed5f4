import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { planUnescape, unescapeStep } from '../../7-analysis/suggestions/escapes';
import { DOCUMENTS, rows } from '../../testing/formats';
import { bytesOf, convertInChunks, recipeOf, textOf } from '../../testing/pipeline';
import { ownEscapes } from './escape-names';

const stepFor = (format) => ({
  kind: 'unescape',
  escapes: ownEscapes(format) ?? ['r-unicode'],
  legacyEncoding: 'windows-1252',
});
const unescaped = (text, format, chunkSize) =>
  convertInChunks(bytesOf(text), recipeOf({ format, steps: [stepFor(format)] }), chunkSize).output.toString();

const hex = (number) => number.toString(16).padStart(4, '0');
const asUnits = (character) => character.replace(/[\s\S]/g, (unit) => `\\u${hex(unit.charCodeAt(0))}`);
const asReference = (character) => `&#${character.codePointAt(0)};`;

it.each([
  ['JSON', asUnits],
  ['XML', asReference],
  ['HTML', asReference],
  ['a table with commas', (character) => `<U+${hex(character.codePointAt(0))}>`],
])('%s holds the values that were escaped, and only ASCII stays escaped', (name, escaped) => {
  const { format, write, read } = DOCUMENTS[name];
  const property = fc.property(rows, fc.integer({ min: 1, max: 40 }), (values, chunkSize) => {
    // Each value goes in whole as escapes, in the place of a marker.
    const text = write(values.map((row, y) => row.map((_, x) => `@${y}@${x}@`)))
      .replace(/<!--.*?-->/g, '')
      .replace(/@(\d)@(\d)@/g, (_, y, x) => Array.from(values[y][x], escaped).join(''));
    const result = unescaped(text, format, chunkSize);
    expect(read(result)).toEqual(values);
    for (const [character] of values.join().matchAll(/[^\0-\x7f]/gu)) expect(result).toContain(character);
    expect(unescaped(result, format)).toBe(result);
  });
  fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) });
});

const card = (...lines) => `BEGIN:VCARD\r\n${lines.join('\r\n')}\r\nEND:VCARD\r\n`;
const NOTE = 'NOTE;ENCODING=QUOTED-PRINTABLE:=C3=A9=0D=0Ab';

it.each([
  ['json', '["\\u00e9\\u0022\\\\u00e9\\ud83d %C3%A9 &lt;"]', '["é\\u0022\\\\u00e9\\ud83d %C3%A9 &lt;"]'],
  ['properties', 'a\\u003db\\u00e9=\\u0020x\\u0020\\u000A\n', 'a\\u003dbé=\\u0020x \\u000A\n'],
  [
    'xml',
    '<a b="&quot;&#55357;&#56843;">&#233;&lt;&#146;<![CDATA[&#233;]]><!-- &#233; --></a>',
    '<a b="&quot;😋">é&lt;\x92<![CDATA[&#233;]]><!-- &#233; --></a>',
  ],
  [
    'html',
    '<p>&eacute;&#146; <&#98;> &&#108;t;<script>"&eacute;"</script>',
    '<p>é’ <&#98;> &&#108;t;<script>"&eacute;"</script>',
  ],
  [
    'sql',
    "SELECT E'\\u00e9\\303\\251\\u0027', '\\u00e9';\nCOPY t FROM stdin;\n\\303\\251\\u00e9\\\\303\n\\.\n",
    "SELECT E'éé\\u0027', '\\u00e9';\nCOPY t FROM stdin;\né\\u00e9\\\\303\n\\.\n",
  ],
  [
    'vcard',
    card('N;CHARSET=KOI8-R;ENCODING=QUOTED-PRINTABLE:=E9=D7=\r\n=C1=CE;a=3Bb=3D', NOTE, 'PHOTO;ENCODING=BASE64:AAE='),
    card('N;CHARSET=UTF-8:Иван;a\\;b=', NOTE, 'PHOTO;ENCODING=BASE64:AAE='),
  ],
])('decodes the escapes of %s, but for those that it needs', (name, before, after) => {
  for (const chunkSize of [3, 999]) expect(unescaped(before, { name, dialect: 'standard' }, chunkSize)).toBe(after);
});

const part = (type, transfer, body) =>
  `--b\nContent-Transfer-Encoding: ${transfer}\nContent-Type: ${type}\n\n${body}\n`;
const mailbox = (to, ...parts) =>
  `From a@b Mon Jan  1 00:00:00 2001\nTo: ${to} <c@d>\nContent-Type: multipart/mixed; boundary="b"\n\n${parts.join('')}--b--\n`;

it('decodes each part of a mail in its own character set, and says so in its header', () => {
  const [QP, format] = ['quoted-printable', { name: 'mail' }];
  const others = [part('application/pdf', QP, '=E9=\n'), part('text/plain; charset=utf-8', '8bit', 'a=E9=\nb')];
  const before = mailbox(
    '=?utf-8?Q?M=C3=BCller=2C_Al?=',
    part('text/plain; charset=koi8-r', QP, '=E9=D7=\n=C1=CE =3D\n-----Original-----\nTo: =E9\n=46rom here='),
    part('text/plain; charset=shift_jis', QP, '=83=\ne=83X=83g\n'.repeat(3000)),
    part('text/plain; charset=iso-2022-jp', QP, '=1B$BMh=3D5=1B(B'),
    ...others,
  );
  const after = mailbox(
    '"Müller, Al"',
    ...['Иван =\n-----Original-----\nTo: И\n>From here', 'テスト\n'.repeat(3000), '来週'].map((body) =>
      part('text/plain; charset=utf-8', '8bit', body),
    ),
    ...others,
  );
  const labelled = (text) => text.replace(/koi8-r|shift_jis/g, 'utf-8');
  for (const chunkSize of [211, 99_999]) expect(unescaped(before, format, chunkSize)).toBe(after);
  expect(labelled(textOf(before, recipeOf({ format, steps: [stepFor(format)] })).text)).toBe(after);
});

it('finds evidence beyond the samples, and warns of escapes that are not the format’s', async () => {
  const plan = (text, format) => planUnescape(memorySource(bytesOf(text)), recipeOf({ format }), () => {});
  const lines = 'a plain line\n'.repeat(30_000);
  expect((await plan(`${lines}caf%C3%A9\n`)).steps[0].escapes).toContain('percent');
  expect((await unescapeStep([lines])).escapes).not.toContain('percent');
  expect((await plan('["caf&eacute;"]', { name: 'json' })).warning).toContain('HTML entities');
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { UNWATCHED } from '../../1-text/task-context';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { DOCUMENTS, rows, table } from '../../testing/formats';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { convertSource } from '../tuned/convert-source';

function convert(text, options, chunkSize) {
  const recipe = recipeOf({ updateDeclaration: false, ...options });
  const { output, report } = convertInChunks(bytesOf(text), recipe, chunkSize);
  return { text: decodeAll(getCodec(recipe.write.encoding), output), report };
}

const TRANSLIT = { to: 'us-ascii', onUnmappable: 'translit' };
const ESCAPE = { to: 'us-ascii', onUnmappable: 'escape' };
const REPAIR = { kind: 'mojibake', chains: [], others: true };
const CHANGES = [
  TRANSLIT,
  { to: 'us-ascii', onUnmappable: 'drop' },
  { to: 'shift_jis', onUnmappable: 'replace' },
  { to: 'us-ascii', onUnmappable: 'drop', substitutes: { é: '"\\', '€': "<a,'b'>\n", '😀': ']]>' } },
  { normalize: 'NFKC' },
  { normalize: 'NFD', ...TRANSLIT },
  { steps: ['zero-width', 'no-break-space'].map((what) => ({ kind: 'tidy', what })) },
];

describe.each(Object.entries(DOCUMENTS))('%s', (name, { format, write, read }) => {
  const runs = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2) };

  it('holds the same records after a change, each value changed as it would be alone', () => {
    const property = fc.property(
      rows,
      fc.constantFrom(...CHANGES),
      fc.integer({ min: 1, max: 40 }),
      (values, change, chunkSize) => {
        expect(read(write(values))).toEqual(values);
        const { text, report } = convert(write(values), { format, ...change }, chunkSize);
        expect({ text, report }).toEqual(convert(write(values), { format, ...change }));
        // A comment to the end of the line cannot take a line break.
        if (report.refused) expect(format.name === 'sql' && change.substitutes).toBeTruthy();
        else expect(read(text)).toEqual(values.map((row) => row.map((value) => convert(value, change).text)));
      },
    );
    fc.assert(property, runs);
  });

  it('is written alike on the tuned path', async () => {
    const changes = fc.constantFrom(ESCAPE, { ...TRANSLIT, eol: 'lf' }, ...CHANGES.slice(0, 3));
    const property = fc.asyncProperty(rows, changes, async (values, change) => {
      const bytes = bytesOf(
        write(
          Array(Math.ceil(120 / values.length))
            .fill(values)
            .flat(),
        ),
      );
      const recipe = recipeOf({ format, updateDeclaration: false, ...change });
      const parts = [];
      const sink = { write: (part) => parts.push(Buffer.from(part)) };
      const report = await convertSource(memorySource(bytes), recipe, sink, UNWATCHED, { chunkSize: 700 });
      expect({ output: Buffer.concat(parts), report }).toEqual(convertInChunks(bytes, recipe));
    });
    await fc.assert(property, { numRuns: Math.ceil(runs.numRuns / 10), endOnFailure: true });
  });

  if (/JSON|XML|HTML/.test(name)) {
    it('holds the same values after escaping', () => {
      fc.assert(
        fc.property(rows, (values) => {
          expect(read(convert(write(values), { format, ...ESCAPE }).text)).toEqual(values);
        }),
        runs,
      );
    });
  }

  if (/table|JSON|SQL/.test(name)) {
    it('holds the same values after a change of line endings, or a repair', () => {
      const garbled = (values) => values.map((row) => row.map((value) => `${value} CafÃ© crÃ¨me`));
      const property = fc.property(rows, fc.constantFrom('lf', 'crlf'), (values, eol) => {
        expect(read(convert(write(values), { format, eol }).text)).toEqual(values);
        const plain = values.map((row) => row.map((value) => value.replace(/[^\0-\x7f]/gu, '')));
        const repaired = read(convert(write(garbled(plain)), { format, steps: [REPAIR] }).text);
        expect(repaired).toEqual(plain.map((row) => row.map((value) => `${value} Café crème`)));
      });
      fc.assert(property, { numRuns: Math.ceil(runs.numRuns / 4) });
    });
  }
});

const [JSON_FORMAT, XML, HTML, MAIL] = ['json', 'xml', 'html', 'mail'].map((name) => ({ name }));
const STANDARD = { name: 'sql', dialect: 'standard' };

it.each([
  [table(), TRANSLIT, '1,"Sam “Lefty”, jr",東，é,“x\n', '1,"Sam ""Lefty"", jr","Dong,e","""x"\n'],
  [table(), { ...TRANSLIT, onUnmappable: 'drop' }, 'é"a,b\n', '"""a",b\n'],
  [table(), { steps: [{ kind: 'tidy', what: 'inner-bom' }] }, 'a\n\ufeff"b"\n', 'a\n"b"\n'],
  [table(), { steps: [{ kind: 'tidy', what: 'nul' }] }, 'a\0,\0"\0b\0"\0', 'a,"b"'],
  [{ name: 'properties' }, TRANSLIT, 'key=\u200b\xa0a\xa0b\n', 'key=\\ a b\n'],
  [{ ...table(), padded: true }, TRANSLIT, 'a, "b“", c，d\n', 'a, "b""", "c,d"\n'],
  [table(), { eol: 'lf' }, 'id,t\r\n1,"a\rb\r\nc"\r\n', 'id,t\n1,"a\rb\r\nc"\n'],
  [JSON_FORMAT, { to: 'shift_jis' }, '["100¥"]', '["100\\\\"]'],
  [JSON_FORMAT, { onInvalid: 'escape' }, bytesOf('["a', 0xe9, '"]'), '["a\\\\xE9"]'],
  [XML, ESCAPE, '<a b="€">😀<![CDATA[€]]></a>', '<a b="&#x20AC;">&#x1F600;<![CDATA[]]>&#x20AC;<![CDATA[]]></a>'],
  [
    HTML,
    ESCAPE,
    '<script>a<b;"€"</script><style>"€"</style><p>€',
    '<script>a<b;"\\u20AC"</script><style>"\\20AC "</style><p>&#x20AC;',
  ],
  [
    HTML,
    TRANSLIT,
    "<p title=“a”>it's “b”<script>'’'</script>",
    "<p title=&quot;a&quot;>it's \"b\"<script>'\\u0027'</script>",
  ],
  [
    STANDARD,
    TRANSLIT,
    "SELECT E'’＼', '＼', $q$’$q$, \"“\"; -- ’\n",
    "SELECT E'''\\\\', '\\', $q$'$q$, \"\"\"\"; -- '\n",
  ],
  [
    { name: 'vcard', early: true },
    TRANSLIT,
    'N;QUOTED-PRINTABLE:a，；=\r\n＝\r\n',
    'N;QUOTED-PRINTABLE:a,\\;=\r\n=3D\r\n',
  ],
  [
    MAIL,
    TRANSLIT,
    'From: "“Al”" <a@b>\nTo: A，B <c@d>\nContent-Transfer-Encoding: quoted-printable\n\n“＝”\n',
    'From: "\\"Al\\"" <a@b>\nTo: A","B <c@d>\nContent-Transfer-Encoding: quoted-printable\n\n"=3D"\n',
  ],
])('spells a change in %j with %j', (format, change, before, after) => {
  expect(convert(before, { format, ...change })).toMatchObject({ text: after, report: { refused: false } });
});

it.each([
  [table(), TRANSLIT, '1,"a"b“c\n', 6],
  [table('¬'), TRANSLIT, 'a¬b\n', 1],
  [JSON_FORMAT, TRANSLIT, '{“a”: 1}', 1],
  [XML, ESCAPE, '<é/>', 1],
  [STANDARD, TRANSLIT, "DO $$ SELECT '’' $$;", 14],
])('refuses a stand-in that has no safe spelling in %j', (format, change, text, firstOffset) => {
  expect(convert(text, { format, ...change }).report).toMatchObject({
    refused: true,
    structure: { unwritable: { firstOffset } },
  });
});

it('takes both halves of an escape that is the last byte of a garbled character', () => {
  const steps = [{ kind: 'reinterpret', hops: [{ writtenAs: 'shift_jis', readAs: 'windows-1252' }] }];
  expect(convert('["ƒeƒXƒg•\\\\"]', { format: JSON_FORMAT, steps }).text).toBe('["テスト表"]');
  const { text, report } = convert('ƒe|ƒ|x\n', { format: table('|'), steps });
  expect([text, report.structure.withheld.count]).toEqual(['テ|ƒ|x\n', 1]);
});

it("takes the user's replacement literally", () => {
  const steps = [{ kind: 'replace', pattern: { source: 'x', mode: 'text', ignoreCase: false }, replacement: '",' }];
  expect(convert('axb,c\n', { format: table(), steps }).text).toBe('a",b,c\n');
});

it('keeps a step, and stand-ins, to columns', () => {
  const hops = [{ writtenAs: 'windows-1251', readAs: 'windows-1252' }];
  const reread = { format: { ...table(), firstRow: 2 }, steps: [{ kind: 'reinterpret', hops, inColumns: [2] }] };
  expect(convert('é,é\ncafé,"Èâàí,\nÈâàí",Zoë\n', reread, 3).text).toBe('é,é\ncafé,"Иван,\nИван",Zoë\n');
  const trim = { kind: 'replace', pattern: { source: '^ +| +$', mode: 'regex' }, replacement: '', inColumns: [1, 3] };
  expect(convert(' a , b , c \n', { format: table(), steps: [trim] }).text).toBe('a, b ,c\n');
  const { text, report } = convert('é,é\n', { format: table(), ...TRANSLIT, inColumns: [1] });
  expect([text, report.refused]).toEqual(['e,\n', true]);
});

it.each([
  [table(), 'jke] lhrk,"Hkk""kk"\n', '"राम, सीता","भाषा"\n'],
  [JSON_FORMAT, '{"name": "Hkk\\"kk\\njke", "n": 1}', '{"name": "भाषा\\nराम", "n": 1}'],
  [XML, '<a id="x">Hkk"kk&nbsp;jke</a>', '<a id="x">भाषा&nbsp;राम</a>'],
])('reads only the values of %j in a font', (format, before, after) => {
  expect(convert(before, { format, steps: [{ kind: 'font', font: 'krutidev' }] }, 5).text).toBe(after);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { suggestUnescapes, unescapeStep } from '../../7-analysis/suggestions/escapes';
import { bytesOf, convertInChunks, recipeOf, textOf } from '../../testing/pipeline';
import { ESCAPES } from './escape-names';

const unescaped = async (text) => textOf(text, recipeOf({ steps: [await unescapeStep([text])] })).text;

it.each([
  ['q=\\xE6\\x97\\xA5\\xE6\\x9C\\xAC', 'q=日本'],
  ['Le caf\\xe9 est ferm\\xe9', 'Le café est fermé'],
  ['\\u00e9 \\ud83d\\ude00 \\u{1F600} \\U0001F600', 'é 😀 😀 😀'],
  ['/a%20b/%D0%B4%D0%B0', '/a b/да'],
  ['&eacute;&#233;&#xE9;&#146; &amp;lt;', 'ééé’ &lt;'],
  ['pr=C3=A9vu=\r\ne, co=C3=\r\n=BBt', 'prévue, coût'],
  ['=?UTF-8?B?Q2Fmw6k=?= =?ISO-8859-1?Q?_cr=E8me?= chaud', 'Café crème chaud'],
  ["{\\rtf1\\ansicpg1251 \\'e4\\'e0 \\u8364?}", '{\\rtf1\\ansicpg1251 да €}'],
  ['"r\\303\\251sum\\303\\251\\t.md"', '"résumé\\t.md"'],
  ['"caf\\351 cr\\350me.txt"', '"café crème.txt"'],
  ['<U+0141><U+00F3>d<U+017A> <U+0001F600>', 'Łódź 😀'],
  ['Ren<e9> Lef<e8>vre, caf<c3><a9>', 'René Lefèvre, café'],
  ['=1B$BMh=3D5$N2q=\n5D=1B(B a=3Db=\nc', '来週の会議 a=bc'],
])('decodes %j', async (text, expected) => {
  expect(await unescaped(text)).toBe(expected);
});

it.each([
  "LIKE '%def%' OR '%2019%'",
  'log%DATE%.txt',
  'C:\\scans\\300\\x86',
  '<dl><dd>a<dd>b</dl>',
  'port=8080 id=AB',
  'printf("%02d") 50%de',
  'C:\\\\u0041',
  'AT&T &nosuchname;',
  '\\ud83d alone',
])('leaves %j alone', async (text) => {
  expect(await unescaped(text)).toBe(text);
});

it('offers each kind that it sees, and none as sure', async () => {
  const suggestions = await suggestUnescapes(['caf%C3%A9 th%C3%A9 &euro;']);
  expect(suggestions).toMatchObject([
    { cause: 'escape:percent', count: 2, sure: false },
    { cause: 'escape:html', count: 1, sure: false },
  ]);
});

it('survives any scraps of escapes, in any chunking, and makes no invalid text', () => {
  const scraps = [
    '\\x',
    '\\u',
    "\\'",
    '\\',
    '%',
    '=',
    '&#',
    '&',
    ';',
    '?',
    '=?utf-8?B?',
    '=?gbk?Q?',
    '?=',
    '\r\n',
    ' ',
  ];
  const digits = ['C3', 'A9', 'd83d', 'dc00', '81', '0', '55357', 'amp', 'é', '😀'];
  const input = fc.array(fc.constantFrom(...scraps, ...digits), { maxLength: 80, size: 'max' });
  const legacy = fc.constantFrom('windows-1252', 'shift_jis', 'big5');
  const padding = fc.constantFrom('', ' '.repeat(16_300));
  fc.assert(
    fc.property(input, legacy, padding, fc.integer({ min: 7, max: 90 }), (pieces, legacyEncoding, pad, chunkSize) => {
      const recipe = recipeOf({ steps: [{ kind: 'unescape', escapes: [...ESCAPES], legacyEncoding }] });
      const bytes = bytesOf(...pieces, pad, ...pieces);
      const whole = convertInChunks(bytes, recipe);
      expect(whole.report.invalid).toBeUndefined();
      expect(convertInChunks(bytes, recipe, chunkSize).output.equals(whole.output)).toBe(true);
    }),
  );
});

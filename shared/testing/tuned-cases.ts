import fc from 'fast-check';
import { memorySource } from '../1-text/byte-source';
import { encodeAll } from '../2-codecs/base/whole';
import { getCodec } from '../2-codecs/registry';
import { TunedConversion } from '../6-pipeline/tuned/tuned-conversion';
import { bytesOf, recipeOf } from './pipeline';

const ORDINARY = [
  'a',
  'word ',
  'The cat sat on the mat, and then it sat on another mat, and then on a third one. ',
  ',',
];
const SCRIPTS = [
  'é',
  'déjà vu ',
  '«\xa0€\xa0»',
  'Привет, мир ',
  'ё',
  '日本語の表示ソフト',
  'ｶﾞ',
  '한국어',
  'ที่',
  '—',
  '😀',
  '𠮷',
];
const LINE_ENDS = ['\n', '\n', '\r\n', '\r', '\x85'];
const TROUBLE = [
  ...['\u0301', 'e\u0301', 'Ê\u0304', 'か\u309a', 'ệ', 'ﬁ', '\u1100\u1161', '〜', '¥', '\ufffd', '????'],
  ...['\ufeff', '\0', '\x92', '\r\ufeff\n', '\r\0\n', 'CafÃ© ', 'itâ€™s ', 'eÌ\x81', '<meta charset="koi8-r">'],
];
const SYNTAX = [
  '"',
  '","',
  '""',
  "'",
  '\\',
  '<a b="',
  '">',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]',
  '>',
  '=',
  ':',
  '“',
  '’',
  '，',
  '＞',
];
const ESCAPES = [
  ...[
    '\\u00e9',
    '\\u041F',
    '\\u65e5',
    '\\u0041',
    '\\u0301',
    '\\ufeff',
    '\\u0085',
    '\\ud83d\\ude00',
    '\\ud83d',
    '\\ude00',
  ],
  ...['\\u0022', '\\u005c', '\\u000a', '\\\\', '\\\\u00e9', '\\"', '\\n'],
];
const FORMATS = [
  ...[',', ',', '«'].map((separator) => ({ name: 'csv', separator, quote: '"', firstRow: 1, header: false })),
  ...['mysql', 'standard'].map((dialect) => ({ name: 'sql', dialect })),
  ...['json', 'xml', 'html', 'properties', 'vcard', 'mail'].map((name) => ({ name })),
];
const BROKEN = [
  [0xff],
  [0xc3],
  [0xe2, 0x82],
  [0x80],
  [0xf0, 0x9f],
  [0xf0, 0x9f, 0x98],
  [0xed, 0xa0, 0x80],
  [0x81, 0x30],
];
const BROKEN_UNITS = [
  [0xd8, 0xd8],
  [0xdc, 0xdc],
];

const SOURCES = [
  ...['utf-8', 'utf-8', 'utf-8', 'utf-8', 'windows-1252', 'windows-1251', 'us-ascii', 'windows-1258', 'ibm037'],
  ...['shift_jis', 'euc-jp', 'gb18030', 'big5', 'euc-kr', 'utf-16le', 'utf-16be', 'utf-32le', 'iso-2022-jp', 'utf-7'],
];
const MIXES = [
  'windows-1252',
  ['utf-8', 'windows-1251', 'shift_jis'].map((encoding) => ({ encoding })),
  [{ encoding: 'windows-1252' }, { encoding: 'gb18030' }, { encoding: 'windows-1251', readAs: 'koi8-r' }],
];
const TARGETS = [
  ...['utf-8', 'utf-8', 'utf-8', 'utf-8', 'windows-1252', 'windows-1251', 'us-ascii', 'windows-1258', 'windows-874'],
  ...['ibm037', 'shift_jis', 'shift_jis-2004', 'gb18030', 'big5', 'utf-16le', 'utf-32be', 'iso-2022-jp'],
];

/** Past the first 2 KB, which the general path always takes. */
const SOMEWHERE = { start: 3500, end: 3540 };
const replacing = (source, replacement, options) => ({
  kind: 'replace',
  pattern: { source, mode: 'text', ignoreCase: false, ...options },
  replacement,
});
const REPLACEMENTS = [
  replacing('at', 'öt, or something else'),
  replacing('aa', 'a'),
  replacing('é', ''),
  replacing('U+000D', '\n'),
  replacing(',', '\u0301'),
  replacing('\na', '😀'),
  replacing('the', 'The', { ignoreCase: true }),
  replacing('a', '"', { wholeWord: true }),
  { ...replacing('😀', '\0'), except: [SOMEWHERE] },
];
const UNESCAPE = { kind: 'unescape', escapes: ['unicode'], legacyEncoding: 'windows-1252' };
const STEPS = [
  { kind: 'mojibake', chains: [], others: true },
  { kind: 'mojibake', chains: [], others: true, exceptGroups: [{ before: 'Ã©', after: 'é' }] },
  { kind: 'tidy', what: 'c1-control', onlyGroups: [{ before: '\x92', after: '’' }] },
  { kind: 'tidy', what: 'no-break-space', inColumns: [2] },
  { kind: 'line-endings', eol: 'cr' },
  { kind: 'tidy', what: 'c1-control' },
  { kind: 'tidy', what: 'inner-bom' },
  { kind: 'tidy', what: 'nul' },
  { kind: 'tidy', what: 'no-break-space', except: [SOMEWHERE] },
  { kind: 'tidy', what: 'zero-width', enabled: false },
  { kind: 'line-endings', eol: 'crlf', only: [{ start: 4500, end: 4900 }] },
  { kind: 'edit', range: SOMEWHERE, text: '\u0301typed\r' },
];

const rarely = (usual, other) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, { arbitrary: other, weight: 1 });

const recipes = fc
  .record({
    from: fc.constantFrom(...SOURCES),
    to: fc.constantFrom(...TARGETS),
    steps: fc.oneof(fc.constant([]), fc.subarray(STEPS), fc.shuffledSubarray(STEPS, { maxLength: 3 })),
    format: fc.option(fc.constantFrom(...FORMATS), { nil: undefined, freq: 2 }),
    mixed: rarely(undefined, fc.constantFrom(...MIXES)),
    eol: fc.constantFrom('keep', 'keep', 'lf', 'crlf', 'cr'),
    normalize: rarely('none', fc.constantFrom('NFC', 'NFD', 'NFKC')),
    onInvalid: fc.constantFrom('fail', 'replace', 'escape', 'drop', 'keep'),
    onUnmappable: fc.constantFrom('fail', 'replace', 'translit', 'escape', 'drop'),
    updateDeclaration: rarely(false, fc.boolean()),
  })
  .map(({ mixed, ...options }) =>
    recipeOf({
      ...options,
      ...(options.onInvalid === 'keep' && { to: options.from }),
      read: mixed && ['utf-8', 'windows-1251', 'shift_jis'].includes(options.from) ? { mixedWith: mixed } : {},
    }),
  );

/** Each case has a vocabulary of its own, so that some are clean, some dense with trouble and some on one line. */
const vocabularies = fc
  .tuple(
    fc.subarray([...ORDINARY, ...SCRIPTS], { minLength: 1 }),
    fc.oneof(fc.constant([]), fc.subarray(LINE_ENDS)),
    fc.subarray([...TROUBLE, ...BROKEN, ...BROKEN_UNITS], { maxLength: 6 }),
    fc.subarray(SYNTAX, { maxLength: 6 }),
    fc.constantFrom(1, 4, 100),
  )
  .map(([words, lineEnds, trouble, syntax, rarity]) => [
    ...Array(rarity)
      .fill([...words, ...lineEnds])
      .flat(),
    ...trouble,
    ...syntax,
  ]);

function compose(vocabulary, encoding, seed, size) {
  const codec = getCodec(encoding);
  const pieces = vocabulary.map((piece) => (typeof piece === 'string' ? encodeAll(codec, piece) : Buffer.from(piece)));
  const usable = [encodeAll(codec, 'x'), ...pieces.filter(Boolean)];
  const chosen = [];
  for (let length = 0, state = seed; length < size; length += chosen.at(-1).length) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    chosen.push(usable[Math.floor((state / 2 ** 32) * usable.length)]);
  }
  return bytesOf(...chosen);
}

/** The larger size reaches the first place where a repair cuts a long line. */
const sizes = rarely(6000, fc.constantFrom(6000, 20_000));

/** A recipe, and text in its encoding that is long enough to reach the kernels. */
export const tunedCases = fc.tuple(recipes, vocabularies, fc.nat(), sizes).map(([recipe, vocabulary, seed, size]) => ({
  recipe,
  vocabulary: [...new Set(vocabulary)],
  makeBytes: () => compose(vocabulary, recipe.read.encoding, seed, size + (recipe.write.updateDeclaration ? 4096 : 0)),
}));

/** The general path keeps the head until these steps have let some of it go. */
const PAST_LOOK_AHEAD = 40_000;

/** The same for the steps that reach across lines. JSON's escapes stand in one long string, or in one a line. */
export const reachingCases = fc
  .tuple(
    fc.oneof(
      fc.record({ steps: fc.shuffledSubarray(REPLACEMENTS, { minLength: 1, maxLength: 2 }) }),
      fc.record({ steps: fc.constant([UNESCAPE]), format: fc.constant({ name: 'json' }) }),
    ),
    fc.oneof(fc.constant([]), fc.shuffledSubarray(STEPS, { maxLength: 2 })),
    fc.boolean(),
    recipes,
    vocabularies,
    fc.subarray(ESCAPES, { minLength: 1 }),
    fc.nat(),
  )
  .map(([{ steps, format }, others, othersFirst, base, words, escapes, seed]) => {
    const all = (othersFirst ? [...others, ...steps] : [...steps, ...others]).filter(({ inColumns }) => !inColumns);
    const recipe = { ...base, format, steps: recipeOf({ steps: all }).steps };
    const inString = (word) => (/^[\r\n]+$/.test(word) ? `"${word}"` : word);
    const sound = format ? words.filter((word) => !SYNTAX.includes(word)).map(inString) : words;
    const vocabulary = [...sound, ...escapes];
    const opening = encodeAll(getCodec(recipe.read.encoding), '"');
    return {
      recipe,
      makeBytes: () => bytesOf(opening, compose(vocabulary, recipe.read.encoding, seed, PAST_LOOK_AHEAD)),
    };
  });

/** The general path's report, with what only a reader of the whole file can add. */
export const withFlaw = (report, bytes, recipe) =>
  new TunedConversion(recipe, { input: { source: memorySource(bytes) } }).concluded(report);

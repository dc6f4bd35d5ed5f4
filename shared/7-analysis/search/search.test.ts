import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { assertPattern, LONGEST_MATCH } from '../../4-steps/replace/pattern';
import { plainRecipe, readingOf, withSteps } from '../../5-recipe/recipe';
import { lineCounter } from './line-counter';
import { search } from './search';

function find(
  text,
  source,
  { mode = 'text', ignoreCase = false, wholeWord, encoding = 'utf-8', steps = [], ...options } = {},
) {
  const bytes = memorySource(typeof text === 'string' ? encodeAll(getCodec(encoding), text) : text);
  const recipe = withSteps(plainRecipe(readingOf(encoding)), ...steps);
  const batches = [...search(bytes, recipe, { source, mode, ignoreCase, wholeWord }, options)];
  const lineAt = lineCounter(bytes, recipe);
  const hits = batches.flatMap((batch) => batch.hits).map((hit) => ({ ...hit, line: lineAt(hit.start) }));
  return {
    hits,
    places: hits.map(({ start, end, line }) => [start, end, line]),
    overruns: batches.flatMap((batch) => batch.overruns),
  };
}

describe('each hit has its bytes and its line', () => {
  test.each([
    [
      'utf-8',
      [
        [3, 6, 2],
        [7, 10, 3],
      ],
    ],
    [
      'shift_jis',
      [
        [3, 5, 2],
        [6, 8, 3],
      ],
    ],
    [
      'utf-16le',
      [
        [6, 8, 2],
        [10, 12, 3],
      ],
    ],
    [
      'iso-2022-jp',
      [
        [6, 8, 2],
        [15, 17, 3],
      ],
    ],
  ])('in %s', (encoding, places) => {
    const { hits } = find('a\r\n表\r表\n', '表', { encoding });
    expect(hits.map(({ line }) => line)).toEqual([2, 3]);
    expect(hits.map(({ end }) => end)).toEqual(places.map(([, end]) => end));
    if (encoding !== 'iso-2022-jp') expect(hits.map(({ start }) => start)).toEqual(places.map(([start]) => start));
  });

  test('in EBCDIC, where NEL ends a line', () => {
    expect(find('a\x85b', 'b', { encoding: 'ibm037' }).places).toEqual([[2, 3, 2]]);
  });

  test('after a step, for the changed text', () => {
    const steps = [{ kind: 'unescape', enabled: true, escapes: ['html'], legacyEncoding: 'windows-1252' }];
    expect(find('x\nCaf&eacute;', 'é', { steps }).places).toEqual([[5, 13, 2]]);
  });

  test('with the line around it', () => {
    for (const mode of ['text', 'regex']) {
      expect(find('\ufeffé one é\ntwo', 'one', { mode }).hits).toMatchObject([
        { lead: 'é ', match: 'one', trail: ' é' },
      ]);
    }
  });
});

test('text does not match the trail byte of a character, and hex does', () => {
  expect(find('表\\', '\\', { encoding: 'shift_jis' }).places).toEqual([[2, 3, 1]]);
  expect(find('表\\', '5c', { encoding: 'shift_jis', mode: 'hex' }).places).toEqual([
    [1, 2, 1],
    [2, 3, 1],
  ]);
});

test('a code point stands for its character', () => {
  expect(find('a\u00a0b 😀', 'U+00A0').places).toEqual([[1, 3, 1]]);
  expect(find('a\u00a0b 😀', 'u+0020 U+1F600').places).toEqual([[4, 9, 1]]);
});

test('case and whole words', () => {
  expect(find('Été été étés', 'été', { ignoreCase: true }).hits).toHaveLength(3);
  expect(find('Été été étés', 'été', { wholeWord: true }).places).toEqual([[6, 11, 1]]);
});

const PATTERNS = [
  'ab',
  'a+b',
  '^é',
  'b$',
  '\\bab?\\b',
  '(?<=é)a',
  'a(?!b)',
  '(a|é)\\1+',
  '😀\\s*[ab]',
  '"[^"]*"',
  '.{3}\\n',
];

test('any chunk size finds what one search of the whole text finds', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀', ' ', '\n', '"'), minLength: 9, maxLength: 40 });
  const chunkSize = fc.integer({ min: 700, max: 40_000 });
  const reading = fc.record({
    chunkSize,
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'gb18030', 'utf-7'),
    steps: fc.constantFrom([], [{ kind: 'tidy', what: 'nul', enabled: true }]),
  });
  fc.assert(
    fc.property(piece, fc.constantFrom(...PATTERNS), reading, (repeated, source, options) => {
      const text = `${repeated}\n`.repeat(Math.ceil(60_000 / repeated.length));
      const { hits, overruns } = find(text, source, { mode: 'regex', ...options });
      expect(overruns).toEqual([]);
      expect(hits.map(({ match }) => match).join('|')).toBe((text.match(new RegExp(source, 'gmu')) ?? []).join('|'));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});

test('a search of the bytes and a search of the text agree', () => {
  const letters = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'é', '€', '\r', '\n'), minLength: 1, maxLength });
  const encodings = fc.constantFrom('utf-8', 'windows-1252');
  fc.assert(
    fc.property(
      letters(60),
      letters(3),
      encodings,
      fc.integer({ min: 1, max: 9 }),
      (text, sought, encoding, chunkSize) => {
        const steps = [{ kind: 'tidy', what: 'nul', enabled: true }];
        expect(find(text, sought, { encoding, chunkSize }).hits).toEqual(
          find(text, sought, { encoding, chunkSize, steps }).hits,
        );
      },
    ),
  );
});

test.each(['utf-8', 'utf-16be', 'shift_jis'])(
  'in %s, blocks linked on demand give the places of the pipeline',
  (encoding) => {
    const text = `${'表示 a\n'.repeat(9000)}${'表'.repeat(20_000)}示 a`;
    const steps = [{ kind: 'tidy', what: 'nul', enabled: true }];
    const { places } = find(text, '表示', { mode: 'regex', encoding });
    expect(places).toHaveLength(9001);
    expect(places).toEqual(find(text, '表示', { mode: 'regex', encoding, steps }).places);
  },
);

test('a range has the hits that start in it', () => {
  const text = 'needle '.repeat(30_000);
  for (const mode of ['text', 'regex']) {
    expect(find(text, 'needle', { mode, range: { start: 140_001, end: 140_008 } }).places).toEqual([
      [140_007, 140_013, 1],
    ]);
  }
});

describe('the longest match', () => {
  const comment = (length) => `${'x'.repeat(16_000)}<${'y'.repeat(length - 2)}>${'x'.repeat(30_000)}`;

  test.each([1000, 200_000])('is found across blocks, with chunks of %i', (chunkSize) => {
    const { places, overruns } = find(comment(LONGEST_MATCH), '<[^>]*>', { mode: 'regex', chunkSize });
    expect([places, overruns]).toEqual([[[16_000, 16_000 + LONGEST_MATCH, 1]], []]);
  });

  test.each(['<[^>]*>', '<.*?>', '<(?:yy)+>', '<y{2,}(?=>)', '(?<open><)(y)\\2+>'])(
    'is reported when %s passes it',
    (source) => {
      for (const length of [LONGEST_MATCH + 2, 60_000]) {
        expect(find(comment(length), source, { mode: 'regex' }).overruns).toEqual([16_000]);
      }
    },
  );
});

test.each([
  [{ source: '(a', mode: 'regex' }, 'The regular expression is not valid: unterminated group.'],
  [{ source: 'C3 A', mode: 'hex' }, 'two hex digits each'],
  [{ source: ' ', mode: 'hex' }, 'The pattern is empty.'],
  [{ source: 'U+D800', mode: 'text' }, 'U+D800 is not a character.'],
  [{ source: 'a'.repeat(4097), mode: 'text' }, 'at most 4,096 characters'],
])('a bad pattern is refused with its cause: %#', (pattern, message) => {
  expect(() => assertPattern(pattern)).toThrow(message);
});

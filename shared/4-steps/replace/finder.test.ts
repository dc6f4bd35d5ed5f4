import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainRecipe, readingOf, withSteps } from '../../5-recipe/recipe';
import { TextStream } from '../../6-pipeline/general/text-stream';

function replace(text, source, replacement, { mode = 'regex', encoding = 'utf-8', wholeWord, chunkSize = 4096 } = {}) {
  const step = { kind: 'replace', enabled: true, pattern: { source, mode, ignoreCase: false, wholeWord }, replacement };
  const recipe = withSteps(plainRecipe(readingOf(encoding)), step);
  const stream = new TextStream(recipe);
  const bytes = Buffer.from(text);
  let replaced = '';
  for (let at = 0; at < bytes.length; at += chunkSize)
    replaced += stream.push(bytes.subarray(at, at + chunkSize), false).text;
  return replaced + stream.push(Buffer.alloc(0), true).text;
}

test.each([
  ['(\\w+);(\\w+)', '$2;$1', 'a;b', 'b;a'],
  ['(?<n>\\d)', '<$<n>$&$$$10$2>', '7', '<77$70$2>'],
  [';', '\\t\\u00e9\\\\', 'a;b', 'a\té\\b'],
  ['\\"\\-', '', 'a"-b', 'ab'],
  ['^', '> ', 'a\r\n\r\nb\r\n', '> a\r\n> \r\n> b\r\n'],
  ['$', ';', 'a\r\nb', 'a;\r\nb;'],
  ['(?!.)', '-', '😀a', '😀a-'],
  ['x*', '-', '😀a', '-😀-a-'],
])('%s becomes %s', (source, replacement, text, expected) => {
  expect(replace(text, source, replacement)).toBe(expected);
});

test('plain text has no special characters, but may be a code point', () => {
  expect(replace('a.b axb', 'a.b', '$&\\n', { mode: 'text' })).toBe('$&\\n axb');
  expect(replace('a\u00a0b', 'U+00A0', 'U+0020', { mode: 'text' })).toBe('a b');
});

test('a lost character is a part of its word', () => {
  const replaced = replace('caf\ufffd caf\ufffds caf\ufffd\ufffd', 'caf\ufffd', 'café', {
    mode: 'text',
    wholeWord: true,
  });
  expect(replaced).toBe('café caf\ufffds caf\ufffd\ufffd');
});

test('hex replaces invalid bytes and whole characters, but no part of one', () => {
  expect(replace([0x61, 0x92, 0xc3, 0x92], '92', 'E2 80 99', { mode: 'hex' })).toBe('a’Ò');
  expect(replace([0x95, 0x5c, 0x5c], '5C', '2F', { mode: 'hex', encoding: 'shift_jis' })).toBe('表/');
});

test('any chunk size gives what replacing in the whole text gives', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀', '\n'), minLength: 5, maxLength: 30 });
  const source = fc.constantFrom('(a+)b', '^(.)', '(?<=a)(é)', '(b?)', '(.)\\n(?=a)', '(😀{2})$');
  fc.assert(
    fc.property(piece, source, fc.integer({ min: 900, max: 30_000 }), (repeated, source, chunkSize) => {
      const text = `${`${repeated}\n`.repeat(Math.ceil(20_000 / repeated.length))}.`;
      expect(replace(text, source, '[$1]', { chunkSize })).toBe(text.replace(new RegExp(source, 'gmu'), '[$1]'));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});

test('a match that is too long stops the work, and says where', () => {
  expect(() => replace(`ab<${'y'.repeat(50_000)}>`, '<.*>', '')).toThrow('from offset 2 past the longest match, 8,192');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource } from '../1-text/byte-source';
import { indexOfCaret } from '../1-text/caret';
import { getCodec } from '../2-codecs/registry';
import { readText } from '../6-pipeline/general/read-text';
import { TunedConversion } from '../6-pipeline/tuned/tuned-conversion';
import { convertInChunks, recipeOf } from '../testing/pipeline';
import { spliceBytes } from './byte-edits';
import { recipeSchema } from './schema';
import { typeInto } from './typing';

const encode = (encoding, text) =>
  Buffer.from(
    getCodec(encoding)
      .createEncoder()
      .encode(text, true, { unmappable: () => '?', variant() {} }),
  );
const excerptOf = (bytes, recipe) => ({
  start: 0,
  end: bytes.length,
  size: bytes.length,
  text: readText(memorySource(bytes), recipe),
});
const type = (bytes, recipe, from, to, text) => typeInto(recipe, excerptOf(bytes, recipe), { from, to, text }).recipe;
const replacing = (source, replacement) => ({
  kind: 'replace',
  pattern: { source, mode: 'regex', ignoreCase: false },
  replacement,
});

function convertTuned(bytes, recipe, chunkSize) {
  const conversion = new TunedConversion(recipe, { smallestPiece: 8 });
  const parts = [];
  for (let at = 0; at === 0 || at < bytes.length; at += chunkSize) {
    for (const part of conversion.push(bytes.subarray(at, at + chunkSize), at + chunkSize >= bytes.length)) {
      parts.push(Buffer.from(part));
    }
  }
  return Buffer.concat(parts).toString();
}

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const edit = fc.record({
  at: fc.option(fc.double({ min: 0, max: 1, noNaN: true }), { freq: 2 }),
  length: fc.nat(3),
  text: textOf(['x', 'Ж', 'Ã©', '\n', 'foo'], 3),
});

test('typed text is exactly what every reader and writer gets, in any encoding and after any step', () => {
  const file = fc.record({
    from: fc.constantFrom('utf-8', 'utf-16le', 'windows-1252', 'shift_jis', 'iso-2022-jp', 'utf-7'),
    lead: fc.constantFrom('', '', 'a line of plain text\n'.repeat(300)),
    body: textOf(['a', 'fo', 'o', ' ', 'Ã©', '日本', '\r\n', '\0', 'a longer line\n'], 24),
    steps: fc.subarray([
      { kind: 'mojibake', chains: [], others: true },
      { kind: 'tidy', what: 'nul' },
      replacing('foo', 'quux'),
      replacing('$', ';'),
    ]),
  });
  const edits = fc.array(edit, { minLength: 1, maxLength: 6 });
  const property = fc.property(
    file,
    edits,
    fc.integer({ min: 7, max: 300 }),
    ({ from, lead, body, steps }, edits, size) => {
      const bytes = encode(from, lead + body);
      let recipe = recipeOf({ from, steps });
      let expected = excerptOf(bytes, recipe).text.text;
      let caret = expected.length;
      for (const { at, length, text } of edits) {
        const to = at === null ? caret : expected.length - Math.floor(at * Math.min(expected.length, 120));
        const start = Math.max(0, to - length);
        const typing = typeInto(recipe, excerptOf(bytes, recipe), { from: start, to, text });
        recipe = recipeSchema.parse(typing.recipe);
        expected = expected.slice(0, start) + text + expected.slice(to);
        caret = start + text.length;
        const read = excerptOf(bytes, recipe).text;
        expect(read.text).toBe(expected);
        expect(Buffer.from(read.starts.slice().buffer).equals(Buffer.from(typing.text.starts.slice().buffer))).toBe(
          true,
        );
        expect(indexOfCaret(read, typing.caret)).toBe(caret);
      }
      expect(convertInChunks(bytes, recipe, size).output.toString()).toBe(expected);
      expect(convertTuned(bytes, recipe, size)).toBe(expected);
      const middle = bytes.length - size;
      if (middle <= 0) return;
      const part = (start, end) => readText(memorySource(bytes), recipe, { start, end }).text;
      expect(part(0, middle) + part(middle, bytes.length)).toBe(expected);
    },
  );
  fc.assert(property);
});

test('typing on at one place is one step, and none once it is deleted again', () => {
  const bytes = Buffer.from('ab');
  const typed = type(bytes, type(bytes, recipeOf(), 1, 1, 'x'), 2, 2, 'y');
  expect(typed.steps).toEqual([{ kind: 'typed', enabled: true, range: { start: 1, end: 1 }, text: 'xy' }]);
  expect(type(bytes, typed, 1, 3, '').steps).toEqual([]);
});

test('typed text stays under another reading, and moves with byte edits', () => {
  const bytes = Buffer.from('café!');
  const recipe = type(bytes, recipeOf({ from: 'windows-1252' }), 4, 4, 'Ж');
  expect(excerptOf(bytes, { ...recipe, read: recipeOf().read }).text.text).toBe('caféЖ!');
  expect(spliceBytes(recipe, { start: 0, end: 2 }, new Uint8Array()).steps[0].range).toEqual({ start: 2, end: 2 });
});

test('more than a step can hold is refused', () => {
  expect(() => type(Buffer.of(), recipeOf(), 0, 0, 'x'.repeat(2 ** 20 + 1))).toThrow('At most 1,048,576 characters');
});

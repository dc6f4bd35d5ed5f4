import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { memorySource, unionOf } from '../../1-text/byte-source';
import { bytesOf, recipeOf } from '../../testing/pipeline';
import { troubledBytes, troubledText } from '../../testing/troubled-text';
import { planInspection } from './plan';
import { QuickCounter } from './quick-counter';
import { RangeCounter } from './range-counter';

const REPAIR = { kind: 'mojibake', chains: [], others: true };
const STEPS = [REPAIR, { kind: 'tidy', what: 'nul' }, { kind: 'edit', range: { start: 5, end: 12 }, text: 'typed\n' }];
const ENCODINGS = ['utf-8', 'windows-1252', 'windows-1258', 'shift_jis', 'gb18030', 'utf-16le'];
const SOUGHT = ['invalid', 'mojibake', 'no-break-space', 'crlf', 'lf'];
const inLines = (text) => text.replace(/ /g, '\n');

const invalidAmongSigns = fc
  .array(
    fc.constantFrom(
      'word ',
      '\n',
      '\r',
      'Ã',
      '©',
      '??',
      '\xa0',
      '\u200b',
      '😀',
      [0xcf, 0xf0, 0xe8],
      [0xe2, 0x82],
      [0x98],
    ),
    { maxLength: 90, size: 'max' },
  )
  .map((pieces) => bytesOf(...pieces));

it('counts the same on the tuned path as in text', () => {
  const file = fc.oneof(
    fc.record({ from: fc.constantFrom(...ENCODINGS), bytes: troubledBytes }),
    fc.record({ from: fc.constant('utf-8'), bytes: invalidAmongSigns }),
    fc
      .tuple(fc.constantFrom(...ENCODINGS), troubledText)
      .map(([from, text]) => ({ from, bytes: iconv.encode(inLines(text), from) })),
  );
  fc.assert(
    fc.property(
      file,
      fc.subarray(STEPS),
      fc.nat(20),
      fc.integer({ min: 5, max: 40 }),
      (file, steps, cut, pieceSize) => {
        const source = memorySource(file.bytes);
        const recipe = recipeOf({ from: file.from, steps });
        const plan = planInspection(source, recipe, () => {});
        const range = {
          start: Math.min(cut, source.size),
          end: Math.max(Math.min(cut, source.size), source.size - cut),
        };
        const count = (size, part = range) =>
          new RangeCounter(source, recipe, { plan, pieceSize: size, shortestRange: 2 }).count(part, SOUGHT);
        const [tuned, general] = [count(pieceSize), count(Number.POSITIVE_INFINITY)];
        expect({ ...tuned, findingRanges: undefined }).toEqual({ ...general, findingRanges: undefined });
        for (const counter of SOUGHT) {
          const inRanges = unionOf(tuned.findingRanges[counter]).map((range) => count(Number.POSITIVE_INFINITY, range));
          expect(inRanges.reduce((sum, { counts }) => sum + counts[counter], 0)).toBe(general.counts[counter]);
        }
      },
    ),
  );
});

it.each(['utf-8', 'shift_jis', 'utf-16le'])('takes the tuned path for correct %s cut inside a character', (from) => {
  const source = memorySource(iconv.encode('日本語\r\nの表示\x1b\n', from));
  const counts = new QuickCounter(source, recipeOf({ from }), REPAIR).count({ start: 1, end: source.size });
  expect(counts).toMatchObject({ crlf: 1, lf: 1, control: 1 });
});

it('counts invalid bytes on the tuned path', () => {
  const source = memorySource(iconv.encode('Привет, мир\nТест?\nthe end\n', 'windows-1251'));
  const counts = new QuickCounter(source, recipeOf(), REPAIR).count({ start: 0, end: 18 });
  expect(counts).toMatchObject({ invalid: 13, lf: 2 });
});

it.each([['CafÃ©\n'], ['title=????\n'], [0xff]])('leaves %j to the general path', (content) => {
  const source = memorySource(bytesOf(content));
  expect(new QuickCounter(source, recipeOf(), REPAIR).count({ start: 0, end: source.size })).toBeUndefined();
});

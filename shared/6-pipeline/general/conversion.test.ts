import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { anyRecipe, troubledBytes } from '../../testing/troubled-text';
import { mergeReports } from './report';

const convert = (input, options, chunkSize) => convertInChunks(bytesOf(input), recipeOf(options), chunkSize);
const converted = (input, options) => convert(input, options).output.toString('latin1');

describe('chunking', () => {
  it('changes neither the output nor the report', () => {
    fc.assert(
      fc.property(troubledBytes, anyRecipe, fc.integer({ min: 1, max: 40 }), (bytes, recipe, chunkSize) => {
        expect(convertInChunks(bytes, recipe, chunkSize)).toEqual(convertInChunks(bytes, recipe));
      }),
      { numRuns: 4 * fc.readConfigureGlobal().numRuns },
    );
  });

  it.each([1, 4095, 4096, 4097])('keeps ÿ whole after 4,095 x, in chunks of %i', (chunkSize) => {
    const text = `${'x'.repeat(4095)}ÿ`;
    const { output, report } = convert(text, { to: 'iso-8859-1' }, chunkSize);
    expect(output.toString('latin1')).toBe(text);
    expect(report).toMatchObject({ refused: false, bytesRead: 4097, bytesWritten: 4096 });
  });
});

describe('losses', () => {
  it('refuses by default, and names every one with its count and first offset', () => {
    const { report } = convert(bytesOf('a→b', 0xff, '😀→', 0xe2, 0x82), { to: 'windows-1252' });
    expect(report).toMatchObject({
      refused: true,
      invalid: { count: 2, firstOffset: 5 },
      unmappable: [
        { codePoint: 0x2192, count: 2, firstOffset: 1 },
        { codePoint: 0x1f600, count: 1, firstOffset: 6 },
      ],
    });
  });

  it.each([
    ['replace', 'caf? ?'],
    ['translit', "cafe '"],
    ['escape', 'caf\\u00E9 \\u2019'],
    ['drop', 'caf '],
  ])('follows the choice to %s what the target lacks', (onUnmappable, expected) => {
    const { output, report } = convert('café ’', { to: 'us-ascii', onUnmappable });
    expect(output.toString()).toBe(expected);
    expect(report.refused).toBe(false);
    expect(report.unmappable).toHaveLength(2);
  });

  it.each([
    ['replace', 'utf-8', 'a\xef\xbf\xbdb'],
    ['replace', 'windows-1252', 'a?b'],
    ['escape', 'utf-8', 'a\\xE2\\x82b'],
    ['drop', 'utf-8', 'ab'],
  ])('follows the choice to %s invalid bytes, in %s', (onInvalid, to, expected) => {
    expect(converted(bytesOf('a', 0xe2, 0x82, 'b'), { to, onInvalid })).toBe(expected);
  });

  it('takes a substitute before the policy, unless the target lacks that too', () => {
    expect(converted('ö', { to: 'us-ascii', substitutes: { ö: 'oe' } })).toBe('oe');
    expect(convert('ö', { to: 'us-ascii', substitutes: { ö: 'ø' } }).report.refused).toBe(true);
  });

  it('adds up the reports of parts', () => {
    const [first, second] = ['→', 'ab→€'].map((text) => convert(text, { to: 'us-ascii' }).report);
    expect(mergeReports([second, first]).unmappable).toMatchObject([
      { codePoint: 0x2192, count: 2, firstOffset: 0 },
      { codePoint: 0x20ac, count: 1 },
    ]);
  });
});

describe('writing', () => {
  it('drops the BOM of the source, writes one if asked, and keeps one inside the text', () => {
    expect(converted('\ufeffa\ufeff')).toBe('a\xef\xbb\xbf');
    expect(converted('\ufeffa', { to: 'utf-16le', bom: true })).toBe('\xff\xfea\0');
    expect(converted('', { bom: true })).toBe('\xef\xbb\xbf');
    expect(() => converted('a', { to: 'windows-1252', bom: true })).toThrow('has no byte order mark');
  });

  it('changes line endings and counts those that changed', () => {
    const { output, report } = convert('a\r\nb\nc\rd\x85', { eol: 'crlf' }, 1);
    expect(output.toString()).toBe('a\r\nb\r\nc\r\nd\x85');
    expect(report.lineEndingsChanged).toBe(2);
  });

  it('normalises across chunks', () => {
    expect(convert('e\u0301ﬁ', { normalize: 'NFKC' }, 1).output.toString()).toBe('éfi');
    expect(convert('é', { normalize: 'NFD' }, 1).report.normalized).toBe(1);
  });

  it('makes the declaration name the new encoding, and says so', () => {
    const { output, report } = convert('<?xml version="1.0" encoding="UTF-8"?>é', { to: 'windows-1252' }, 7);
    expect(output.toString('latin1').toLowerCase()).toBe('<?xml version="1.0" encoding="windows-1252"?>é');
    expect(report.declaration?.from).toBe('UTF-8');
  });
});

describe('reading', () => {
  it('reads each region in its own encoding, without its BOM', () => {
    const bytes = bytesOf('é\n', Buffer.from('\ufeffü\n', 'utf16le'), 0xe0, 'ß');
    const regions = [
      { start: 3, end: 9, encoding: 'utf-16le' },
      { start: 9, end: 10, encoding: 'windows-1252' },
    ];
    expect(convert(bytes, { read: { regions } }, 2).output.toString()).toBe('é\nü\nàß');
  });

  it('breaks fixed-length records into lines', () => {
    expect(converted('aaabbbc', { read: { recordLength: 3 } })).toBe('aaa\nbbb\nc');
  });
});

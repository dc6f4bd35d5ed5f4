import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { memorySource } from '../../1-text/byte-source';
import { encodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { bytesOf, convertInChunks, recipeOf } from '../../testing/pipeline';
import { reachingCases, tunedCases, withFlaw } from '../../testing/tuned-cases';
import { Conversion } from '../general/conversion';
import { SpanConverter } from './span-converter';
import { TunedConversion } from './tuned-conversion';

function convertTuned(bytes, recipe, chunkSize, smallestPiece) {
  const input = chunkSize % 2 ? { source: memorySource(bytes) } : undefined;
  const conversion = new TunedConversion(recipe, { smallestPiece, input });
  const parts = [];
  for (let at = 0; at <= bytes.length; at += chunkSize) {
    const chunk = bytes.subarray(at, at + chunkSize);
    for (const part of conversion.push(chunk, at + chunkSize > bytes.length)) parts.push(Buffer.from(part));
  }
  return { output: Buffer.concat(parts), report: conversion.finish() };
}

function expectSameAsGeneral(bytes, recipe, chunkSize, smallestPiece) {
  const tuned = convertTuned(bytes, recipe, chunkSize, smallestPiece);
  const general = convertInChunks(bytes, recipe);
  // Only a source that can be read again gets the cells of a refusal.
  expect(withFlaw(tuned.report, bytes, recipe)).toEqual(withFlaw(general.report, bytes, recipe));
  expect(tuned.report.structure?.flaw).toEqual(withFlaw(general.report, bytes, recipe).structure?.flaw);
  expect(tuned.output.equals(general.output)).toBe(true);
}

describe('the tuned path', () => {
  it.each([
    ['', tunedCases, 1],
    [', when it replaces or unescapes', reachingCases, 0.3],
  ])('gives the output and report of the general path%s', (_, cases, share) => {
    const sizes = [fc.integer({ min: 50, max: 4000 }), fc.constantFrom(1, 30, 1024)];
    fc.assert(
      fc.property(cases, ...sizes, ({ recipe, makeBytes }, chunkSize, smallestPiece) =>
        expectSameAsGeneral(makeBytes(), recipe, chunkSize, smallestPiece),
      ),
      { numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns), endOnFailure: true },
    );
  });

  it('does so for random bytes', () => {
    const encodings = fc.constantFrom('utf-8', 'windows-1253', 'shift_jis', 'gb18030', 'euc-jp', 'johab', 'utf-16be');
    const noise = fc.uint8Array({ minLength: 300, maxLength: 300 });
    fc.assert(
      fc.property(encodings, noise, (from, bytes) => {
        const recipe = recipeOf({ from, onInvalid: 'escape', updateDeclaration: false });
        expectSameAsGeneral(bytesOf('\n'.repeat(2400), bytes, bytes, bytes), recipe, 2048, 30);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 2), endOnFailure: true },
    );
  });

  it.each(['iso-2022-jp', 'iso-2022-jp-ext', 'iso-2022-jp-2'])('does so for every pair and escape of %s', (from) => {
    const pairs = Array.from({ length: 94 * 94 }, (_, n) =>
      String.fromCharCode(33 + Math.floor(n / 94), 33 + (n % 94)),
    );
    const odd = [
      '\x1b(J\\',
      '\x1b$B0',
      '\x1b$@0!',
      '\x1b$B\n',
      '\x0e',
      '\x0f',
      '\xb0\xa1',
      '\x1b',
      '\x1b.A',
      '\x1b$B\x7f\x7f',
    ];
    const line = '\x1b$BF|K\\\x1b(B, or Japan\n';
    const text = `${line.repeat(300)}\x1b$B${pairs.join('')}${odd.map((piece) => piece + line.repeat(40)).join('')}`;
    expectSameAsGeneral(Buffer.from(text, 'latin1'), recipeOf({ from, onInvalid: 'escape' }), 5000, 30);
  });

  it('gives offsets past 4 GiB', () => {
    const offset = 2 ** 32 + 2;
    const spans = new SpanConverter(recipeOf({ from: 'utf-16le', to: 'us-ascii' }));
    spans.convert(Buffer.from(`${'x'.repeat(9000)}é`.repeat(3), 'utf16le'), { offset, state: 0 });
    expect(spans.finish().unmappable).toMatchObject([{ count: 3, firstOffset: offset + 18_000 }]);
  });

  it.each(['utf-8', 'windows-1252', 'utf-16le'])('cuts a long line of %s where a repair does', (from) => {
    const recipe = recipeOf({ from, steps: [{ kind: 'mojibake', chains: [], others: true }] });
    expectSameAsGeneral(encodeAll(getCodec(from), 'a CafÃ© and itâ€™s '.repeat(6000)), recipe, 50_001);
  });
});

describe('what the general path is left with', () => {
  afterEach(() => vi.restoreAllMocks());

  const REPLACE = { kind: 'replace', pattern: { source: 'café', mode: 'text', ignoreCase: false }, replacement: 'thé' };
  const UNESCAPE = { kind: 'unescape', escapes: ['unicode'], legacyEncoding: 'windows-1252' };
  const REPAIR = [
    { kind: 'mojibake', chains: [], others: true },
    { kind: 'tidy', what: 'c1-control' },
    { kind: 'tidy', what: 'inner-bom' },
  ];

  it.each([
    ['Où est le café ?\n', { from: 'windows-1252' }],
    ['Привет, мир ', { to: 'windows-1251' }],
    ['日本語の表示。', { to: 'shift_jis' }],
    ['日本語の表示ソフト\r\n', { from: 'shift_jis', eol: 'lf' }],
    ['日本語の表示ソフト 1.0\n', { from: 'iso-2022-jp' }],
    ['Привет 😀\n', { from: 'utf-16le', eol: 'crlf' }],
    ['Records\x85', { from: 'ibm037', eol: 'lf' }],
    ['ที่นี่\n', { to: 'windows-874' }],
    ['l’été → ', { to: 'us-ascii', onUnmappable: 'translit' }],
    ['«Привет»\ufeff\n', { steps: REPAIR }],
    ['Où est le café ?\n', { from: 'windows-1252', steps: REPAIR }],
    ['typed over\n', { steps: [{ kind: 'edit', range: { start: 50_000, end: 50_004 }, text: 'x' }] }],
    ['Où est le café ? ', { from: 'windows-1252', steps: [REPLACE] }],
    ['{"caf\\u00e9": "\\ud83d\\ude00 \\u0022"}, ', { format: { name: 'json' }, steps: [UNESCAPE] }],
    [bytesOf('a', 0xff), { onInvalid: 'replace' }],
  ])('is little of %j with %j', (piece, options) => {
    const recipe = recipeOf(options);
    const unit = typeof piece === 'string' ? encodeAll(getCodec(recipe.read.encoding), piece) : piece;
    const bytes = Buffer.alloc(unit.length * Math.ceil(200_000 / unit.length), unit);
    const push = vi.spyOn(Conversion.prototype, 'push');
    const { output } = convertTuned(bytes, recipe, 65_535);
    expect(push.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0)).toBeLessThan(30_000);
    expect(output.equals(convertInChunks(bytes, recipe).output)).toBe(true);
  });
});

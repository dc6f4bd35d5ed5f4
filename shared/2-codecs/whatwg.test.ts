import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { showInvalid } from '../1-text/invalid-bytes';
import { range } from '../1-text/range';
import { ENCODINGS } from './base/catalogue';
import { decodeAll, encodeAll } from './base/whole';
import { getCodec } from './registry';
import { damagedBytes, EVERY_CHARACTER } from './testing/arbitraries';

const STANDARD = ENCODINGS.filter(({ name }) => normalizeEncoding(name) === name);
const BYTES = range(0, 0xff);
const DIGITS = range(0x30, 0x39);
const UPPER = range(0x81, 0xfe);

/** Every sequence with one byte from each list, each followed by `end`. */
function sequences(lists, end = [0x0a]) {
  const width = lists.length + end.length;
  const bytes = new Uint8Array(lists.reduce((count, list) => count * list.length, width));
  for (let row = 0; row * width < bytes.length; row++) {
    for (let column = lists.length - 1, rest = row; column >= 0; rest = Math.floor(rest / lists[column--].length)) {
      bytes[row * width + column] = lists[column][rest % lists[column].length];
    }
    bytes.set(end, row * width + lists.length);
  }
  return bytes;
}

function expectStandardReading(name, bytes) {
  const ours = showInvalid(decodeAll(getCodec(name), bytes));
  const theirs = new TextDecoder(name, { ignoreBOM: true }).decode(bytes);
  let at = 0;
  while (at < ours.length && ours[at] === theirs[at]) at++;
  expect(ours.slice(at, at + 8), `at unit ${at}`).toBe(theirs.slice(at, at + 8));
}

describe('decoding as the WHATWG Encoding Standard does, errors included', () => {
  it('covers the standard', () => expect(STANDARD).toHaveLength(38));

  it.each(STANDARD)('$name: every sequence of one or two bytes', ({ name, family }) => {
    const lists = family === 'single-byte' ? [BYTES] : [BYTES, BYTES];
    expectStandardReading(name, sequences(lists, family === 'utf-16' ? [0x20, 0x20] : [0x0a]));
  });

  it.each([
    ['euc-jp', [[0x8f], BYTES, BYTES]],
    ['gb18030', [UPPER, DIGITS, UPPER, DIGITS]],
    ['gbk', [[0x81, 0x84, 0x90, 0xfe], [0x30], BYTES, [0x2f, 0x30, 0x39, 0x41, 0x81, 0xff]]],
    ['utf-8', [range(0xe0, 0xf5), range(0x7f, 0xc2), range(0x7f, 0xc2), [0x41, 0x80, 0xbf, 0xc2]]],
    ['iso-2022-jp', [[0x1b], [0x24], [0x40, 0x42], range(0x1c, 0x80), range(0x1c, 0x80)]],
    ['iso-2022-jp', [[0x1b], [0x28], [0x42, 0x49, 0x4a], BYTES]],
  ])('%s: longer sequences', (name, lists) => expectStandardReading(name, sequences(lists)));

  it.each(['utf-8', 'utf-16le', 'utf-16be'])('%s: every character', (name) => {
    const bytes = encodeAll(getCodec(name), EVERY_CHARACTER);
    expect(new TextDecoder(name).decode(bytes) === EVERY_CHARACTER).toBe(true);
    expect(getCodec(name).createDecoder({ offset: 0, state: 0 }).decode(bytes, true).text === EVERY_CHARACTER).toBe(
      true,
    );
  });

  it.each(STANDARD.filter(({ family }) => family !== 'single-byte'))('$name: damaged text', ({ name }) => {
    fc.assert(
      fc.property(damagedBytes(getCodec(name)), (bytes) => {
        // The standard calls two escapes in a row an error; they are what joining two files gives.
        fc.pre(name !== 'iso-2022-jp' || !/\x1b(\([BJI]|\$[@B])\x1b(\([BJI]|\$[@B])/.test(bytes.toString('latin1')));
        expectStandardReading(name, bytes);
      }),
    );
  });
});

describe('encoding', () => {
  it.each(['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'])(
    '%s writes the bytes of the standard for each character that the standard can write',
    (name) => {
      const codec = getCodec(name);
      const standard = createMultibyteEncoder(name);
      const differing = [];
      Error.stackTraceLimit = 0;
      for (const character of `${EVERY_CHARACTER.slice(0, 0xf800)}𠮷😀\u{200cc}\u{10ffff}`) {
        let theirs: Uint8Array;
        try {
          theirs = standard(character);
        } catch {
          continue;
        }
        if (Buffer.compare(encodeAll(codec, character) ?? new Uint8Array(0), theirs) !== 0) differing.push(character);
      }
      Error.stackTraceLimit = 10;
      // The standard turns half-width katakana into full-width ones without a word.
      expect(differing.join('')).toBe(name === 'iso-2022-jp' ? String.fromCharCode(...range(0xff61, 0xff9f)) : '');
    },
  );
});

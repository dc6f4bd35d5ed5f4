import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isInvalidMarker } from '../1-text/invalid-bytes';
import { joinTexts, sliceText } from '../1-text/mapped-text';
import { range } from '../1-text/range';
import { ENCODINGS } from './base/catalogue';
import { decodeAll, encodeAll } from './base/whole';
import { getCodec } from './registry';
import { awkwardText, damagedBytes } from './testing/arbitraries';

const FAR = 2 ** 33 + 4;
/** A share of the usual number, so that it grows in a fuzzing run. */
const FEWER_RUNS = { numRuns: Math.ceil(0.4 * fc.readConfigureGlobal().numRuns) };
const SOME_SINGLE_BYTE = ['windows-1258', 'us-ascii', 'ibm424'];
const CODECS = ENCODINGS.filter(({ name, family }) => family !== 'single-byte' || SOME_SINGLE_BYTE.includes(name)).map(
  ({ name }) => getCodec(name),
);

const decodeFrom = (codec, bytes, point) => codec.createDecoder(point).decode(bytes.subarray(point.offset - FAR), true);
const plain = ({ text, starts, ends }) => `${JSON.stringify(text)} ${starts} ${ends}`;

function writeInPieces(codec, pieces) {
  const encoder = codec.createEncoder();
  const changes = new Map();
  let done = 0;
  const hooks = {
    unmappable(index, codePoint) {
      changes.set(done + index, [codePoint, '?']);
      return '?';
    },
    variant: (index, codePoint, readsBackAs) => changes.set(done + index, [codePoint, readsBackAs]),
  };
  const written = pieces.map((piece, index) => {
    const bytes = encoder.encode(piece, index === pieces.length - 1, hooks);
    done += piece.length;
    return bytes;
  });
  return { bytes: Buffer.concat(written), changes };
}

/** Whatever the encoder did not report must read back as it was. */
function expectFaithful(codec, text) {
  const { bytes, changes } = writeInPieces(codec, [text]);
  const expected = text.replace(/./gsu, (character, index) => {
    const [codePoint, written] = changes.get(index) ?? [];
    return codePoint === character.codePointAt(0) ? written : character;
  });
  expect(decodeAll(codec, bytes) === expected, text.slice(0, 30)).toBe(true);
}

describe.each(CODECS)('$name', (codec) => {
  it('gives the same text and ranges when split or resumed at any byte', () => {
    fc.assert(
      fc.property(damagedBytes(codec), (bytes) => {
        const whole = decodeFrom(codec, bytes, { offset: FAR, state: 0 });
        expect(decodeAll(codec, bytes)).toBe(whole.text);
        const stepwise = codec.createDecoder({ offset: FAR, state: 0 });
        const parts = [];
        for (let cut = 0; cut <= bytes.length; cut++) {
          const decoder = codec.createDecoder({ offset: FAR, state: 0 });
          const head = decoder.decode(bytes.subarray(0, cut), false);
          const resumed = plain(decodeFrom(codec, bytes, decoder.resumePoint()));
          const rest = plain(decoder.decode(bytes.subarray(cut), true));
          const expected = plain(sliceText(whole, head.text.length));
          if (resumed !== expected || rest !== expected || !whole.text.startsWith(head.text))
            throw new Error(`cut at ${cut}`);
          parts.push(stepwise.decode(bytes.subarray(cut, cut + 1), cut === bytes.length));
        }
        expect(plain(joinTexts(parts))).toBe(plain(whole));
      }),
    );
  });

  it('finds only true resume points in a window of the bytes', () => {
    fc.assert(
      fc.property(damagedBytes(codec), fc.nat(12), (bytes, from) => {
        const whole = decodeFrom(codec, bytes, { offset: FAR, state: 0 });
        for (let to = from; to <= bytes.length; to++) {
          const point = codec.lastResumePoint(bytes.subarray(from, to), from);
          if (!point && from > 0) continue;
          const skipped = whole.starts.filter((start) => start < FAR + point.offset).length;
          const resumed = decodeFrom(codec, bytes, { offset: FAR + point.offset, state: point.state });
          if (point.offset > to || plain(resumed) !== plain(sliceText(whole, skipped)))
            throw new Error(`window to ${to}`);
        }
      }),
    );
  });

  it('accounts for every byte, and keeps each invalid one', () => {
    fc.assert(
      fc.property(damagedBytes(codec), (bytes) => {
        const { text, starts, ends } = codec.createDecoder({ offset: 0, state: 0 }).decode(bytes, true);
        let covered = 0;
        for (const { 0: character, index } of text.matchAll(/./gsu)) {
          if (isInvalidMarker(character.codePointAt(0))) {
            expect([character.charCodeAt(0) & 0xff, ends[index] - starts[index]]).toEqual([bytes[starts[index]], 1]);
          }
          if (starts[index] === starts[index - 1] && ends[index] === covered) continue;
          expect(codec.family === 'stateful' ? starts[index] >= covered : starts[index] === covered).toBe(true);
          expect(ends[index]).toBeGreaterThan(starts[index]);
          covered = ends[index];
        }
        if (codec.family !== 'stateful') expect(covered).toBe(bytes.length);
      }),
      FEWER_RUNS,
    );
  });

  if (codec.decodeOnly) return;

  it('writes the same bytes in any pieces, and reports each change', () => {
    fc.assert(
      fc.property(awkwardText, (text) => {
        expect(writeInPieces(codec, [...(text.match(/.\p{M}*/gsu) ?? []), ''])).toEqual(writeInPieces(codec, [text]));
        expectFaithful(codec, text);
      }),
      FEWER_RUNS,
    );
  });
});

describe('every encoding', () => {
  const writable = ENCODINGS.filter(({ decodeOnly }) => !decodeOnly).map(({ name }) => getCodec(name));
  const blocks = (list) =>
    list.map((block) => String.fromCodePoint(...range(block << 8, (block << 8) | 0xff))).join('');
  const alphabets = blocks([...range(0, 0x05), 0x0e, ...range(0x1e, 0x25), 0xfb, 0xff]);
  const everything = blocks([...range(0, 0xd7), ...range(0xe0, 0xff), 0x1f6, 0x200, 0x20b]);

  it('changes no character without reporting it', () => {
    for (const codec of writable) expectFaithful(codec, codec.family === 'single-byte' ? alphabets : everything);
  });

  it('refuses half a surrogate pair', () => {
    expect(writable.filter((codec) => encodeAll(codec, 'a\ud83d') ?? encodeAll(codec, '\udc80a'))).toEqual([]);
  });

  it('is called compatible with ASCII only if it is', () => {
    const ascii = Buffer.from(range(0, 0x7f));
    const wrong = writable.filter((codec) => codec.asciiCompatible !== (decodeAll(codec, ascii) === ascii.toString()));
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });

  it('resumes near the end of ordinary lines', () => {
    for (const codec of writable) {
      const line = [...'Line 1: é日本語한 ж.\n'].filter((character) => encodeAll(codec, character)).join('');
      const bytes = encodeAll(codec, line.repeat(3));
      expect(codec.lastResumePoint(bytes.subarray(1), 1)?.offset, codec.name).toBe(bytes.length);
    }
  });
});

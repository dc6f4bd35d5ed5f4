// UTF-16 that a program took for 8-bit text. Its line ends no longer lie where a reader of lines or of units expects
// them, so no step can mend it: it has to be read in its own way.

import { once } from '../../1-text/once';
import { sequenceLength } from '../../1-text/utf8';
import type { Implementation, Scanner, TextSink } from '../base/scanner';
import { singleByteTable } from '../tables';
import { isHighSurrogate, isLowSurrogate, utf16Scanner } from './utf-16-32';

const CR = 0x0d;
const LF = 0x0a;
const NO_BYTE = -1;

/** The byte of UTF-16 that is stored at an index, or NO_BYTE, and where the next one starts. */
type Unwrap = (bytes: Uint8Array, at: number) => [byte: number, next: number];

/** A text-mode write puts 0D before every 0A, also inside a character. */
const withoutAddedReturns: Unwrap = (bytes, at) =>
  bytes[at] === CR && bytes[at + 1] === LF ? [LF, at + 2] : [bytes[at], at + 1];

/** By the UTF-8 of each character of Windows-1252 and of Latin-1, packed into a number. */
const westernBytes = once(() => {
  const packed = (unit: number): number =>
    new TextEncoder().encode(String.fromCharCode(unit)).reduce((sum, byte) => sum * 256 + byte, 0);
  const units = Array.from(singleByteTable('windows-1252'));
  return new Map(units.flatMap((unit, byte) => [unit, byte].map((shown) => [packed(shown), byte] as const)));
});

const fromWesternUtf8: Unwrap = (bytes, at) => {
  if (bytes[at] < 0x80) return [bytes[at], at + 1];
  const next = at + Math.max(1, sequenceLength(bytes[at]));
  const byte = westernBytes().get(bytes.subarray(at, next).reduce((sum, own) => sum * 256 + own, 0));
  return byte === undefined ? [NO_BYTE, at + 1] : [byte, next];
};

/** A surrogate pair and one byte more, each stored in three. */
const LOOK_AHEAD = 15;

/** A line feed is one wherever it stands, which brings the reader back in step and gives it places to resume. */
function wrappedScanner(littleEndian: boolean, unwrap: Unwrap): Scanner {
  const unitAt = (bytes: Uint8Array, at: number): [unit: number, next: number] => {
    const [first, middle] = at < bytes.length ? unwrap(bytes, at) : [NO_BYTE, at];
    const [second, next] = middle < bytes.length ? unwrap(bytes, middle) : [NO_BYTE, middle];
    if (first === NO_BYTE || second === NO_BYTE) return [NO_BYTE, middle];
    return [littleEndian ? (second << 8) | first : (first << 8) | second, next];
  };
  const wholeUnitAt = (bytes: Uint8Array, at: number): [unit: number, next: number] => {
    const middle = at < bytes.length ? unwrap(bytes, at)[1] : at;
    return unitAt(bytes, middle)[0] === LF ? [NO_BYTE, middle] : unitAt(bytes, at);
  };
  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length - (final ? 0 : LOOK_AHEAD)) {
        const [unit, next] = wholeUnitAt(bytes, at);
        const [low, end] = isHighSurrogate(unit) ? wholeUnitAt(bytes, next) : [NO_BYTE, next];
        const isPair = isLowSurrogate(low);
        if (isPair) sink.packed(unit * 0x10000 + low, at, end);
        else if (unit === NO_BYTE || isHighSurrogate(unit) || isLowSurrogate(unit)) sink.invalid(bytes, at, next);
        else sink.unit(unit, at, next);
        at = isPair ? end : next;
      }
      return at;
    },
    anchor(bytes) {
      for (let at = bytes.length - 2; at >= 0; at--) {
        const [unit, next] = bytes[at] === (littleEndian ? LF : 0) ? unitAt(bytes, at) : [NO_BYTE, at];
        if (unit === LF) return { offset: next, state: 0 };
      }
      return undefined;
    },
  };
}

/** The bytes 0D 0A stand between the lines, as one unit. */
function narrowEndsScanner(plain: Scanner): Scanner {
  return {
    anchor: plain.anchor,
    scan(bytes, final, sink: TextSink) {
      let from = 0;
      for (let at = 0; at + 2 <= bytes.length; at += 2) {
        if (bytes[at] !== CR || bytes[at + 1] !== LF) continue;
        scanPart(plain, bytes, from, at, true, sink);
        sink.unit(CR, at, at + 1);
        sink.unit(LF, at + 1, at + 2);
        from = at + 2;
      }
      return from + scanPart(plain, bytes, from, bytes.length, final, sink);
    },
  };
}

function scanPart(
  scanner: Scanner,
  bytes: Uint8Array,
  from: number,
  to: number,
  final: boolean,
  sink: TextSink,
): number {
  const first = sink.length;
  const taken = scanner.scan(bytes.subarray(from, to), final, sink);
  for (let index = first; index < sink.length; index++) {
    sink.starts[index] += from;
    if (sink.ends !== sink.starts) sink.ends[index] += from;
  }
  return taken;
}

function readOnly(scanner: () => Scanner): Implementation {
  return {
    scanner,
    createEncoder() {
      throw new Error('Damaged UTF-16 is never written.');
    },
  };
}

export const DAMAGED_UTF_16_FORMS: Record<string, Implementation> = Object.fromEntries(
  [true, false].flatMap((littleEndian) => {
    const name = littleEndian ? 'utf-16le' : 'utf-16be';
    return [
      [`${name}-text-mode`, readOnly(() => wrappedScanner(littleEndian, withoutAddedReturns))],
      [`${name}-byte-eol`, readOnly(() => narrowEndsScanner(utf16Scanner(littleEndian)))],
      [`${name}-resaved`, readOnly(() => wrappedScanner(littleEndian, fromWesternUtf8))],
    ];
  }),
);

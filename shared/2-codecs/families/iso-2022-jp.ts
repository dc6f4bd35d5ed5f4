// ISO-2022-JP as the WHATWG Encoding Standard reads it, and the three extensions that detectors name.
import { isInvalidMarker } from '../../1-text/invalid-bytes';
import { once } from '../../1-text/once';
import { BookEncoder, CodeBook } from '../base/code-book';
import type { ResumePoint } from '../base/codec';
import type { Implementation, Scanner, TextSink } from '../base/scanner';
import { gb2312 } from './chinese';
import { japaneseVariants, jisX0208, jisX0212, jisX0213Plane1, jisX0213Plane2 } from './japanese';
import { ksX1001 } from './korean';
import { ESC, isGraphic, isShiftControl, sevenBitBook } from './seven-bit';
import { singleByteTable } from './single-byte';

interface CharacterSet {
  /** What follows ESC to choose the set. The first is the one written. */
  escapes: string[];
  /** A set of one byte: the unit of a byte, or -1. */
  single?(byte: number): number;
  /** A set of two bytes: its table by EUC code. */
  cells?(): Uint32Array;
  /** A set that is chosen beside the current one, for one line, and used a byte at a time after ESC N. */
  upperHalfOf?: string;
}

const ascii = (byte: number): number => (byte < 0x80 && !isShiftControl(byte) ? byte : -1);

const ASCII: CharacterSet = { escapes: ['(B'], single: ascii };
const ROMAN: CharacterSet = {
  escapes: ['(J'],
  single: (byte) => (byte === 0x5c ? 0xa5 : byte === 0x7e ? 0x203e : ascii(byte)),
};
const KATAKANA: CharacterSet = {
  escapes: ['(I'],
  single: (byte) => (byte >= 0x21 && byte <= 0x5f ? 0xff40 + byte : -1),
};
const JIS_X_0208: CharacterSet = { escapes: ['$B', '$@'], cells: jisX0208 };
const JIS_X_0212: CharacterSet = { escapes: ['$(D'], cells: jisX0212 };
const GB_2312: CharacterSet = { escapes: ['$A', '$(A'], cells: gb2312 };
const KS_X_1001: CharacterSet = { escapes: ['$(C'], cells: ksX1001 };
const LATIN_1: CharacterSet = { escapes: ['.A'], upperHalfOf: 'iso-8859-1' };
const GREEK: CharacterSet = { escapes: ['.F'], upperHalfOf: 'iso-8859-7' };
const PLANE_1: CharacterSet = { escapes: ['$(Q', '$(O'], cells: jisX0213Plane1 };
const PLANE_2: CharacterSet = { escapes: ['$(P'], cells: jisX0213Plane2 };
/** The part of JIS X 0208 that JIS X 0213 keeps: without the vendors' rows, and with the code points of JIS. */
const JIS_X_0208_IN_0213: CharacterSet = {
  escapes: JIS_X_0208.escapes,
  cells: once(() =>
    jisX0213Plane1().map((units, code) => (jisX0208()[code] && code >> 8 !== 0xad && code < 0xf500 ? units : 0)),
  ),
};

// The state holds the index of the current set, and above it that of the upper-half set (0 for none).
const CURRENT = 0xf;
const UPPER_SHIFT = 4;
const LINE_FEED = 0x0a;
const SINGLE_SHIFT = 0x4e;

function scannerOf(sets: CharacterSet[]): Scanner {
  const escapes = sets.flatMap((set, index) => set.escapes.map((text) => ({ text, index })));
  const hasUpperHalves = sets.some((set) => set.upperHalfOf);

  /** The escape that the bytes after the ESC at `at` are, or are the start of. */
  function escapeAt(bytes: Uint8Array, at: number): (typeof escapes)[number] | undefined {
    return escapes.find(({ text }) => {
      const length = Math.min(text.length, bytes.length - at - 1);
      for (let index = 0; index < length; index++) if (bytes[at + 1 + index] !== text.charCodeAt(index)) return false;
      return true;
    });
  }

  /** Returns the bytes taken, or 0 if it must see more. */
  function scanEscape(bytes: Uint8Array, at: number, final: boolean, sink: TextSink): number {
    const upper = sets[sink.state >> UPPER_SHIFT].upperHalfOf;
    const shifted = upper !== undefined && bytes[at + 1] === SINGLE_SHIFT;
    const found = escapeAt(bytes, at);
    const length = shifted ? 3 : 1 + (found?.text.length ?? 0);
    if (at + length > bytes.length) {
      if (!final) return 0;
    } else if (found) {
      const { index } = found;
      sink.state = sets[index].upperHalfOf
        ? (sink.state & CURRENT) | (index << UPPER_SHIFT)
        : (sink.state & ~CURRENT) | index;
      return length;
    } else if (shifted && bytes[at + 2] >= 0x20 && bytes[at + 2] < 0x80) {
      const unit = singleByteTable(upper)[bytes[at + 2] | 0x80];
      if (isInvalidMarker(unit)) sink.invalid(bytes, at, at + 3);
      else sink.unit(unit, at, at + 3);
      return 3;
    }
    sink.invalid(bytes, at, at + 1);
    return 1;
  }

  function anchor(bytes: Uint8Array): ResumePoint | undefined {
    // The upper-half set is known only after a line feed that is read as one, which takes a set that has it.
    let lineFeed = -1;
    for (let at = bytes.length - 1; at >= 0; at--) {
      if (bytes[at] === LINE_FEED && lineFeed < 0) lineFeed = at;
      const found = bytes[at] === ESC ? escapeAt(bytes, at) : undefined;
      if (!found || at + found.text.length >= bytes.length || sets[found.index].upperHalfOf) continue;
      if (!hasUpperHalves) return { offset: at + 1 + found.text.length, state: found.index };
      if (lineFeed >= 0 && sets[found.index].single?.(LINE_FEED) === LINE_FEED)
        return { offset: lineFeed + 1, state: found.index };
      lineFeed = -1;
    }
    return undefined;
  }

  return {
    anchor,
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const { single, cells } = sets[sink.state & CURRENT];
        at = cells ? scanCells(cells(), bytes, at, final, sink) : scanSingles(single ?? ascii, bytes, at, sink);
        const taken = bytes[at] === ESC ? scanEscape(bytes, at, final, sink) : 0;
        if (taken === 0) break;
        at += taken;
      }
      return at;
    },
  };
}

/** Decodes up to the next ESC, and returns where it stopped. */
function scanSingles(unitOf: (byte: number) => number, bytes: Uint8Array, from: number, sink: TextSink): number {
  let at = from;
  for (; at < bytes.length && bytes[at] !== ESC; at++) {
    const unit = unitOf(bytes[at]);
    if (unit < 0) sink.invalid(bytes, at, at + 1);
    else sink.unit(unit, at, at + 1);
    if (unit === LINE_FEED) sink.state &= CURRENT;
  }
  return at;
}

/** Decodes up to the next ESC or an unfinished pair, and returns where it stopped. */
function scanCells(cells: Uint32Array, bytes: Uint8Array, from: number, final: boolean, sink: TextSink): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== ESC) {
    const opens = isGraphic(bytes[at]);
    if (opens && at + 1 === bytes.length && !final) break;
    const length = opens && at + 1 < bytes.length && bytes[at + 1] !== ESC ? 2 : 1;
    const units = length === 2 && isGraphic(bytes[at + 1]) ? cells[(bytes[at] << 8) | bytes[at + 1] | 0x8080] : 0;
    if (units === 0) sink.invalid(bytes, at, at + length);
    else sink.packed(units, at, at + 2);
    at += length;
  }
  return at;
}

// In the book, a code of the set with index 1 (JIS X 0208) is its EUC code; any other has its set's index above it.
function bookOf(sets: CharacterSet[]): CodeBook {
  const book = sevenBitBook(new CodeBook(japaneseVariants));
  for (const [index, { single, cells, upperHalfOf }] of sets.entries()) {
    const shift = index === 1 ? 0 : index << 16;
    if (cells) book.addTable(cells(), 0xa1a1, 0xfefe, shift);
    for (let byte = 0x20; byte < 0x80 && index > 0; byte++) {
      const unit = upperHalfOf ? singleByteTable(upperHalfOf)[byte | 0x80] : (single?.(byte) ?? -1);
      if (unit >= 0 && !isInvalidMarker(unit)) book.add(unit, shift + byte);
    }
  }
  return book.seal();
}

class EscapingEncoder extends BookEncoder {
  private current = 0;
  private upper = 0;

  constructor(
    book: CodeBook,
    private readonly sets: CharacterSet[],
  ) {
    super(book);
  }

  protected override putCode(code: number): void {
    const index = code < 0x80 ? 0 : code >> 16 || 1;
    const { escapes, cells, upperHalfOf } = this.sets[index];
    if (index !== (upperHalfOf ? this.upper : this.current)) this.putAscii(`\x1b${escapes[0]}`);
    if (upperHalfOf) {
      this.upper = index;
      this.putAscii('\x1bN');
    } else this.current = index;
    if (cells) this.putByte((code >> 8) & 0x7f);
    this.putByte(code & 0x7f);
    if (code === LINE_FEED) this.upper = 0;
  }

  protected override finish(): void {
    if (this.current !== 0) this.putAscii('\x1b(B');
    this.current = 0;
  }
}

/** Sets are listed in the order in which the encoder prefers them. */
function form(written: CharacterSet[], onlyRead: CharacterSet[]): Implementation {
  const book = once(() => bookOf(written));
  return {
    scanner: () => scannerOf([...written, ...onlyRead]),
    createEncoder: () => new EscapingEncoder(book(), written),
  };
}

export const ISO_2022_JP_FORMS: Record<string, Implementation> = {
  'iso-2022-jp': form([ASCII, JIS_X_0208, ROMAN], [KATAKANA]),
  'iso-2022-jp-ext': form([ASCII, JIS_X_0208, ROMAN, KATAKANA, JIS_X_0212], []),
  'iso-2022-jp-2': form([ASCII, JIS_X_0208, ROMAN, JIS_X_0212, GB_2312, KS_X_1001, LATIN_1, GREEK], [KATAKANA]),
  'iso-2022-jp-2004': form([ASCII, JIS_X_0208_IN_0213, PLANE_1, PLANE_2], [ROMAN, KATAKANA]),
};

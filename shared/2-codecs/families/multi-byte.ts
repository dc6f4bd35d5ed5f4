// Sets of one- and two-byte codes, some with longer ones. Errors take as many bytes as the WHATWG Encoding Standard says.
import { isInvalidMarker } from '../../1-text/invalid-bytes';
import type { CodeBook } from '../base/code-book';
import { anchorAfter, type Scanner, type TextSink } from '../base/scanner';
import { blankTable } from './single-byte';

/** In `singles`, a byte that opens a longer code. */
export const LEAD = 0xffff;

export interface MultiByteTable {
  /** By byte: its unit, LEAD, or a marker if it is invalid. */
  singles: Uint16Array;
  /** By `lead << 8 | trail`: packed units, or 0 if the pair is invalid or opens a longer code. */
  pairs: Uint32Array;
  longer?: LongerCodes;
}

export interface LongerCodes {
  /** Whether a longer code starts with these two bytes. */
  opens(lead: number, second: number): boolean;
  /** Decodes it or marks its error. Returns the bytes taken, or 0 if the bytes end too early to tell. */
  scan(bytes: Uint8Array, at: number, sink: TextSink): number;
}

export interface MultiByteSet {
  table(): MultiByteTable;
  book(table: MultiByteTable): CodeBook;
}

/** ASCII, with the given ranges of lead bytes. */
export function singlesWithLeads(...leads: [first: number, last: number][]): Uint16Array {
  const singles = blankTable(0x80);
  for (const [first, last] of leads) singles.fill(LEAD, first, last + 1);
  return singles;
}

export function addSingles(book: CodeBook, singles: Uint16Array): CodeBook {
  for (let byte = 0; byte < 256; byte++) {
    if (singles[byte] !== LEAD && !isInvalidMarker(singles[byte])) book.add(singles[byte], byte);
  }
  return book;
}

/** Marks a code that is in no table. A last byte that is ASCII is no part of the error: it is read again. */
export function rejectCode(bytes: Uint8Array, at: number, length: number, sink: TextSink): number {
  const taken = bytes[at + length - 1] < 0x80 ? length - 1 : length;
  sink.invalid(bytes, at, at + taken);
  return taken;
}

function scan({ singles, pairs, longer }: MultiByteTable, bytes: Uint8Array, final: boolean, sink: TextSink): number {
  const { length } = bytes;
  let at = 0;
  while (at < length) {
    const lead = bytes[at];
    const single = singles[lead];
    if (single !== LEAD) {
      sink.unit(single, at, ++at);
      continue;
    }
    if (at + 1 === length) break;
    const units = pairs[(lead << 8) | bytes[at + 1]];
    if (units !== 0) {
      sink.packed(units, at, at + 2);
      at += 2;
      continue;
    }
    const taken = longer?.opens(lead, bytes[at + 1]) ? longer.scan(bytes, at, sink) : rejectCode(bytes, at, 2, sink);
    if (taken === 0) break;
    at += taken;
  }
  if (!final) return at;
  sink.invalid(bytes, at, length);
  return length;
}

export function multiByteScanner(table: MultiByteTable): Scanner {
  const { singles, longer } = table;
  // A byte that cannot open a code ends one, unless it may be the second of four.
  const maybeSecond = (bytes: Uint8Array, index: number): boolean =>
    longer?.opens(0x81, bytes[index]) === true && (index === 0 || singles[bytes[index - 1]] === LEAD);
  return {
    scan: (bytes, final, sink) => scan(table, bytes, final, sink),
    anchor: (bytes) => anchorAfter(bytes, (byte, index) => singles[byte] !== LEAD && !maybeSecond(bytes, index)),
  };
}

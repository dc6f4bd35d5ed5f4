import { sequenceLength } from '../../../1-text/utf8';
import type { Hop } from '../chain/schema';
import { byteTable } from '../undo/byte-table';
import { REPLACEMENT } from '../undo/piece';
import { SHIFTED_RUN } from '../undo/stripped-escapes';
import { isUtf8 } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';

// Oddness finds damage that speaks for itself. Marks find the lines that a mistake known in this file can have touched:
// a character with an OPENS bit before one with the matching FOLLOWS bit, or one with ALONE.

const FOLLOWS_AS_TRAIL = 1;
const FOLLOWS_AS_GAP = 2;
export const ALONE = 4;
/** An OPENS bit is its FOLLOWS bit shifted left by this. */
const OPENS_SHIFT = 4;

const DOLLAR = 0x24;

function markUtf8(marks: Uint8Array, codes: Uint16Array): void {
  for (let unit = 0x80; unit < 0x10000; unit++) {
    if (codes[unit] === 0) continue;
    const length = sequenceLength(codes[unit]);
    if (isTrail(codes[unit])) marks[unit] |= FOLLOWS_AS_TRAIL;
    if (length > 0) marks[unit] |= FOLLOWS_AS_TRAIL << OPENS_SHIFT;
    // A space or a question mark after a small letter such as é is too common to count.
    if (length === 2 || codes[unit] === 0xe2) marks[unit] |= FOLLOWS_AS_GAP << OPENS_SHIFT;
  }
  marks[REPLACEMENT] |= FOLLOWS_AS_TRAIL;
  marks[0x20] |= FOLLOWS_AS_GAP;
  marks[0x3f] |= FOLLOWS_AS_GAP;
}

function markHop(marks: Uint8Array, { writtenAs, readAs, damage }: Hop): void {
  if (damage === 'escapes-stripped') {
    marks[DOLLAR] |= ALONE;
    return;
  }
  const [written, read] = damage ? [] : [byteTable(writtenAs), byteTable(readAs)];
  if (read && !read.doubleByte && isUtf8(writtenAs)) markUtf8(marks, read.codes);
  else {
    for (let unit = 0x80; unit < 0x10000; unit++) {
      const code = read?.codes[unit];
      if (code === undefined || (code !== 0 && written?.units[code] !== unit)) marks[unit] |= ALONE;
    }
  }
}

/** The marks of each UTF-16 unit, for the mistakes that happened last. */
export function marksFor(hops: readonly Hop[]): Uint8Array {
  const marks = new Uint8Array(0x10000);
  for (const hop of hops) markHop(marks, hop);
  return marks;
}

const NOT_PLAIN = new RegExp(`[^\\x07-\\x0d\\x0f-\\x7f]|${SHIFTED_RUN.source}`);

/** Whether any mistake can have made some of a text. Question marks are odd, but alone they are past repair. */
export function isBeyondPlainAscii(text: string): boolean {
  return NOT_PLAIN.test(text);
}

/** Whether a line of plain ASCII can be marked, which the kernel would pass over. */
export function marksAscii(marks: Uint8Array | undefined): boolean {
  return Boolean(marks?.[DOLLAR]);
}

export function isMarked(line: string, marks: Uint8Array): boolean {
  let previous = 0;
  for (let index = 0; index < line.length; index++) {
    const mark = marks[line.charCodeAt(index)];
    if (mark & ((previous >> OPENS_SHIFT) | ALONE)) return true;
    previous = mark;
  }
  return false;
}

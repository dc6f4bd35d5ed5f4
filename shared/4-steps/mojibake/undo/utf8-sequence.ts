import { sequenceLength } from '../../../1-text/utf8';
import { characterCost } from '../../../3-language/plausibility';
import { WEIGHTS } from '../chain/weights';
import type { ByteTable } from './byte-table';
import { type Cells, LOST, QUESTION_MARK } from './cells';
import { REPLACEMENT } from './piece';

/** One character of UTF-8, found in cells. */
export interface Sequence {
  cells: number;
  codePoint: number;
  /** What to score in its place. */
  judged: string | undefined;
  fee: number;
}

const SPACE = 0x20;
const SMALLEST = [0, 0, 0x80, 0x800, 0x10000];

export function isTrail(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** Unicode has put nothing in the planes from 4 to 13. */
export function isCharacter(codePoint: number, length: number): boolean {
  const isInUse = codePoint < 0x40000 || (codePoint >= 0xe0000 && codePoint <= 0x10ffff);
  return codePoint >= SMALLEST[length] && isInUse && (codePoint < 0xd800 || codePoint > 0xdfff);
}

/** CESU-8 writes each half of a surrogate pair as if it were a character. */
function surrogatePair({ bytes }: Cells, at: number, noBreakSpace: number): Sequence | undefined {
  const [, a, b, lead, c, d] = bytes.slice(at, at + 6).map((byte) => (byte === SPACE ? noBreakSpace : byte));
  if (lead !== 0xed || a >> 4 !== 0xa || c >> 4 !== 0xb || !isTrail(b) || !isTrail(d)) return undefined;
  const codePoint = 0x10000 + (((a & 0xf) << 16) | ((b & 0x3f) << 10) | ((c & 0xf) << 6) | (d & 0x3f));
  return { cells: 6, codePoint, judged: undefined, fee: 0 };
}

/** A character with a byte gone. It is known only if a single byte can have stood there. */
function withGap(known: number, shift: number, length: number, fee: number, holes: number[]): Sequence | undefined {
  const possible = holes
    .filter(isTrail)
    .map((byte) => known | ((byte & 0x3f) << shift))
    .filter((codePoint) => isCharacter(codePoint, length));
  if (possible.length === 0) return undefined;
  const likeliest = possible.reduce((best, next) => (characterCost(next) < characterCost(best) ? next : best));
  const codePoint = possible.length === 1 ? likeliest : REPLACEMENT;
  return { cells: length, codePoint, judged: String.fromCodePoint(likeliest), fee };
}

/** Whether the space after a lead byte is hard to explain as a space: `Ã  18h` has two, and `Price:Â $20` a stray `Â`. */
function isStraySpace(bytes: Int16Array, at: number): boolean {
  if (bytes[at] === 0xc2 && at > 0 && bytes[at - 1] !== SPACE) return true;
  return bytes[at] <= 0xc3 && bytes[at + 2] === SPACE && bytes[at + 3] !== SPACE;
}

/** The character whose bytes start at a cell, allowing for what programs do to garbled text. */
export function readSequence(cells: Cells, at: number, table: ByteTable): Sequence | undefined {
  const { bytes } = cells;
  const length = sequenceLength(bytes[at]);
  if (length === 0) return undefined;
  const noBreakSpace = table.codes[0xa0];
  if (bytes[at] === 0xed && bytes[at + 3] === 0xed) {
    const pair = surrogatePair(cells, at, noBreakSpace);
    if (pair) return pair;
  }
  let codePoint = bytes[at] & (0xff >> (length + 1));
  let fee = 0;
  let gaps = 0;
  let gapShift = 0;
  for (let index = 1; index < length; index++) {
    let byte = bytes[at + index];
    if (byte === SPACE && isTrail(noBreakSpace)) {
      // E2 80 A0 would be a dagger. Far more often it is a closing quote whose last byte is gone.
      if (index === 2 && bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && !table.doubleByte) return undefined;
      byte = noBreakSpace;
      fee += WEIGHTS.spaceForByte / (isStraySpace(bytes, at) ? 10 : 1);
    } else if (byte === LOST || (byte === QUESTION_MARK && (table.doubleByte || table.holes.length > 0))) {
      fee += byte === LOST ? WEIGHTS.replacementForByte : WEIGHTS.questionMarkForByte;
      if (table.doubleByte) return unknownCharacter(index + 1, fee);
      gapShift = 6 * (length - 1 - index);
      gaps++;
      byte = 0x80;
    } else if (!isTrail(byte)) return undefined;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  if (gaps === 1) return withGap(codePoint, gapShift, length, fee, table.holes);
  // Two gaps after E2 are nearly always a curly quote or a dash.
  if (gaps > 1)
    return bytes[at] === 0xe2 ? { ...unknownCharacter(length, fee / 2), judged: '’' } : unknownCharacter(length, fee);
  // `ï¿½` is a U+FFFD that was misread. It is scored as the letter that it may have been.
  const judged = codePoint === REPLACEMENT && !table.doubleByte ? 'e' : undefined;
  return isCharacter(codePoint, length) ? { cells: length, codePoint, judged, fee } : undefined;
}

/** How far back a quotation is taken to reach. */
const QUOTATION = 1024;

/** Whether the last garbled double quote before an index of a line is an opening one. */
export function closesQuote(line: string, at: number): boolean {
  const quotes = line
    .slice(Math.max(0, at - QUOTATION), at)
    .match(/(?<!â[€\x80])[“”]|â[€\x80](?:[œ\x9c\x9d]|(?![\x80-\uffff])|\ufffd)/g);
  return /^“|[œ\x9c]/.test(quotes?.at(-1) ?? '');
}

function unknownCharacter(cells: number, fee: number): Sequence {
  return { cells, codePoint: REPLACEMENT, judged: '', fee: fee + WEIGHTS.lostCharacter };
}

/** A double-byte reader swallows the next byte with one that it cannot read, so trail bytes are left without a lead. */
export function readOrphans({ bytes }: Cells, at: number): Sequence | undefined {
  const isGap = (cell: number): boolean => bytes[cell] === LOST || bytes[cell] === QUESTION_MARK;
  const first = isGap(at) ? at + 1 : at;
  if (first === at && !isGap(at - 1)) return undefined;
  let end = first;
  while (end < first + 3 && isTrail(bytes[end])) end++;
  return end > first || bytes[at] === LOST ? unknownCharacter(end - at, 0) : undefined;
}

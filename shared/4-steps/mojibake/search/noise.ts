// Noise is odd all over, and a few of its bytes fit any mistake. These tests spare it the work of undoing each.
import { sequenceLength } from '../../../1-text/utf8';
import type { Hop } from '../chain/schema';
import { byteTable } from '../undo/byte-table';
import { isUtf8 } from '../undo/undo-chain';
import { isTrail } from '../undo/utf8-sequence';

/** In a line with more oddness than this, a reading that leaves this share of it explains nothing. */
export const NOISE = { weight: 100, share: 0.6 };

/** Garbled UTF-8 has a lead byte before a trail byte at least once in four characters, and noise half as often. */
const LEAST_LEADS = 1 / 5;
/** A garbled alphabet keeps apart from the letters of ASCII, where noise meets them at every fourth step. */
const MOST_MEETINGS = 1 / 7;

/** Makes a test of whether a mistake may explain much of a very odd line. */
export function sieveOfMistakes(line: string): (hop: Hop) => boolean {
  const high: number[] = [];
  let meetings = 0;
  const isLetter = (index: number): boolean => (((line.charCodeAt(index) | 0x20) - 0x61) & 0xffff) < 26;
  for (let index = 0; index < line.length; index++) {
    if (line.charCodeAt(index) < 0x80) continue;
    high.push(index);
    meetings += Number(isLetter(index - 1)) + Number(isLetter(index + 1));
  }
  return ({ writtenAs, readAs }) => {
    const read = isUtf8(writtenAs) ? byteTable(readAs) : undefined;
    if (!read || read.doubleByte) return meetings < MOST_MEETINGS * line.length;
    const { codes } = read;
    let leads = 0;
    for (const index of high) {
      if (sequenceLength(codes[line.charCodeAt(index)]) > 0 && isTrail(codes[line.charCodeAt(index + 1)])) leads++;
    }
    return leads >= LEAST_LEADS * high.length;
  };
}

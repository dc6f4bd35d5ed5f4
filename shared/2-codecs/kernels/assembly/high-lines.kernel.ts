// Lists the lines that have bytes above ASCII, and how much of each is UTF-8. The input has zeros after it.

import { bitsBelow, splat, WINDOW, windowBits } from '../../../1-text/wasm/assembly/window';

/** For each line, six numbers of 32 bits: the fields of a HighLine in ../high-lines.ts, in order. */
export const LIST: usize = 1024;
const ENTRY: usize = 24;
const MOST_LISTED: usize = 1024;
export const INPUT: usize = LIST + ENTRY * (MOST_LISTED + WINDOW);

export let listEnd: usize = 0;

function lineEnds(at: usize): v128 {
  const bytes = v128.load(at);
  return v128.or(i8x16.eq(bytes, splat(0x0a)), i8x16.eq(bytes, splat(0x0d)));
}

function openings(at: usize): v128 {
  const isLead = i8x16.le_u(i8x16.sub(v128.load(at), splat(0xc2)), splat(0xf4 - 0xc2));
  return v128.and(isLead, i8x16.lt_s(v128.load(at, 1), splat(0xc0)));
}

/** Of a sequence whose second byte is a continuation; 0 if it is malformed. */
function lengthAt(at: usize): u32 {
  const lead: u32 = load<u8>(at);
  if (lead < 0xe0) return 2;
  const second: u32 = load<u8>(at, 1);
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf) || (load<u8>(at, 2) & 0xc0) !== 0x80) return 0;
  return lead < 0xf0 ? 3 : (load<u8>(at, 3) & 0xc0) === 0x80 ? 4 : 0;
}

/** Returns the start of the first line that it left out: one that is not ended, is too long, or finds the list full. */
export function list(start: usize, end: usize, tooLong: usize): usize {
  let entry = LIST;
  let lineStart = start;
  let first: usize = 0;
  let last: usize = 0;
  let highs: u32 = 0;
  let covered: u32 = 0;
  let sequences: u32 = 0;
  listEnd = entry;
  for (let at = start; at < end && at - lineStart < tooLong && entry < LIST + ENTRY * MOST_LISTED; at += WINDOW) {
    let ends = inline.always(
      windowBits(
        inline.always(lineEnds(at)),
        inline.always(lineEnds(at + 16)),
        inline.always(lineEnds(at + 32)),
        inline.always(lineEnds(at + 48)),
      ),
    );
    const opens = inline.always(
      windowBits(
        inline.always(openings(at)),
        inline.always(openings(at + 16)),
        inline.always(openings(at + 32)),
        inline.always(openings(at + 48)),
      ),
    );
    let high = inline.always(windowBits(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
    for (; ; ends &= ends - 1) {
      const own = ends ? high & bitsBelow(<usize>ctz(ends)) : high;
      if (own) {
        if (!highs) first = at + <usize>ctz(own);
        last = at + WINDOW - <usize>clz(own);
        highs += <u32>popcnt(own);
        high ^= own;
        for (let rest = own & opens; rest; rest &= rest - 1) {
          const length = inline.always(lengthAt(at + <usize>ctz(rest)));
          covered += length;
          sequences += <u32>(length !== 0);
        }
      }
      if (!ends) break;
      const lineEnd = at + <usize>ctz(ends);
      if (lineEnd - lineStart >= tooLong) return lineStart;
      if (highs) {
        store<u32>(entry, lineStart - INPUT);
        store<u32>(entry, lineEnd - INPUT, 4);
        store<u32>(entry, first - INPUT, 8);
        store<u32>(entry, last - INPUT, 12);
        store<u32>(entry, sequences, 16);
        store<u32>(entry, highs - covered, 20);
        entry += ENTRY;
        listEnd = entry;
      }
      lineStart = lineEnd + 1;
      highs = covered = sequences = 0;
    }
  }
  return lineStart;
}

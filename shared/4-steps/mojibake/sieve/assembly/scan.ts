// The gate of ../oddness.ts and ../marks.ts, over UTF-8.
import { bitsBelow, splat, WINDOW, windowBits } from '../../../../1-text/wasm/assembly/window';
import { CHARACTERS, unitAt, WEIGHTS } from './memory';

export const ODD = 8;
export const LINE_END = 1;
export const ALONE = 4;
const EDGES: u64 = ((3 as u64) << 62) | 1;
/** A window with more special bytes than this may be Cyrillic. */
const CROWDED: u64 = 12;

/** The unit at which the last scan stopped because its kind has not been looked up, or 0. */
export let unknownUnit: u32 = 0;

export function stopAtUnit(unit: u32): void {
  unknownUnit = unit;
}

/** Beyond ASCII, a question mark, or one of the odd controls. */
function special(bytes: v128): v128 {
  const rare = v128.or(i8x16.eq(bytes, splat(0x3f)), i8x16.eq(bytes, splat(0x0e)));
  return v128.or(i8x16.lt_s(bytes, splat(0x07)), rare);
}

function opensCharacter(bytes: v128): v128 {
  return i8x16.gt_s(bytes, splat(0xbf));
}

function bytesFrom(at: usize, first: i32, count: i32, fold: i32): u64 {
  const shift = splat(0x80 - first);
  const limit = splat(0x80 + count);
  const bit = splat(fold);
  return windowBits(
    i8x16.lt_s(i8x16.add(v128.or(v128.load(at), bit), shift), limit),
    i8x16.lt_s(i8x16.add(v128.or(v128.load(at, 16), bit), shift), limit),
    i8x16.lt_s(i8x16.add(v128.or(v128.load(at, 32), bit), shift), limit),
    i8x16.lt_s(i8x16.add(v128.or(v128.load(at, 48), bit), shift), limit),
  );
}

/** Both bytes of each letter from а to я that is not at an edge of the window. */
function quietCyrillic(window: usize, leads: u64): u64 {
  const d0 = inline.always(bytesFrom(window, 0xd0, 1, 0));
  const early = d0 & (inline.always(bytesFrom(window, 0xb0, 16, 0)) >> 1);
  const late = leads & ~d0 & (inline.always(bytesFrom(window, 0x80, 16, 0)) >> 1);
  const quiet = (early | late) & ~(1 | ((<u64>1) << 62));
  return quiet | (quiet << 1);
}

/**
 * The first character from `start`, which opens a line, that makes its line suspect; else `end`.
 * `markMask` is 0xff to heed the marks and 0 for oddness alone; `limit` is the oddness that counts as suspect.
 */
export function scan(start: usize, end: usize, markMask: u32, limit: i32): usize {
  let previous: u32 = LINE_END;
  let sum = 0;
  let carry: u64 = 0;
  unknownUnit = 0;
  for (let window = start; window < end; window += WINDOW) {
    const a = v128.load(window);
    const b = v128.load(window, 16);
    const c = v128.load(window, 32);
    const d = v128.load(window, 48);
    let specials = inline.always(windowBits(special(a), special(b), special(c), special(d)));
    if (markMask === 0 && popcnt(specials) > CROWDED) {
      const leads = inline.always(bytesFrom(window, 0xd0, 2, 0));
      // Small Cyrillic letters take the place of ASCII letters as what is plain.
      if (leads)
        specials =
          (specials & ~inline.always(quietCyrillic(window, leads))) | inline.always(bytesFrom(window, 0x61, 26, 0x20));
    }
    // Two plain characters in a row start the sum afresh, so only the neighbours of special ones are looked at.
    let wanted = specials | (specials << 1) | carry | (specials >> 1) | (specials >> 2) | EDGES;
    carry = specials >> 63;
    wanted &= inline.always(windowBits(opensCharacter(a), opensCharacter(b), opensCharacter(c), opensCharacter(d)));
    if (end - window < WINDOW) wanted &= bitsBelow(end - window);
    for (; wanted; wanted &= wanted - 1) {
      const at = window + <usize>ctz(wanted);
      const unit = inline.always(unitAt(at));
      const entry = <u32>load<u16>((<usize>unit) << 1, CHARACTERS);
      sum = max(0, sum + load<i8>(<usize>(((previous & 0xff) << 5) | (entry & 0xff)), WEIGHTS));
      if (<u32>(sum >= limit) | ((entry >> 8) & markMask & ((previous >> 12) | ALONE))) {
        if (entry === 0) unknownUnit = unit;
        return at;
      }
      previous = entry;
    }
  }
  return end;
}

export function lineStart(from: usize, first: usize): usize {
  let at = from;
  while (at > first && load<u8>(at - 1) !== 0x0a && load<u8>(at - 1) !== 0x0d) at--;
  return at;
}

export function lineEnd(from: usize, end: usize): usize {
  for (let at = from; at < end; at += 16) {
    const bytes = v128.load(at);
    const found = i8x16.bitmask(v128.or(i8x16.eq(bytes, splat(0x0a)), i8x16.eq(bytes, splat(0x0d))));
    if (found) return min(at + <usize>ctz(found), end);
  }
  return end;
}

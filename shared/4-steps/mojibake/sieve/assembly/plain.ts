// Words whose shape alone settles them, as ../../search/plain-words.ts tells them on strings.
import { BYTES, CHARACTERS, FIRST_SCRATCH, SECOND_SCRATCH, unitAt, WEIGHTS } from './memory';
import { ALONE, LINE_END, ODD, stopAtUnit } from './scan';
import { runs, undoUtf8 } from './undo';

// biome-ignore-start lint/style/useConst: the host sets them.
export let plainDepths: u32 = 0;
export let isNoise = false;
export let westernKinds: u32 = 0;
export let latinKinds: u32 = 0;
export let smallLatinKinds: u32 = 0;
export let eastAsianKinds: u32 = 0;
// biome-ignore-end lint/style/useConst: the host sets them.

export const NOT_PLAIN = -1;
const LONGEST: usize = 4096;
const BEYOND_CHANCE: usize = 10;

/** The last garbled word, undone, and its number of places. */
export let readingStart: usize = 0;
export let readingEnd: usize = 0;
export let readingPlaces = 0;

const MARKED = -1;
/** It holds U+FFFD, or a character that has not been looked up. */
const UNREAD = -2;

// What the last walk met: the kinds beyond ASCII, a small letter of ASCII, and a capital before more than ASCII.
let kinds: u32 = 0;
let hasSmallLetter = false;
let followsCapital = false;

/** The oddness of a word with a space after it. In noise, no space is taken for a lost byte. */
function walk(start: usize, end: usize): i32 {
  let previous: u32 = LINE_END;
  let before: u32 = 0;
  let sum = 0;
  let highest = 0;
  let seen: u32 = 0;
  let small = false;
  let capital = false;
  for (let at = start, last = end - <usize>isNoise; at <= last; ) {
    const unit = at < end ? inline.always(unitAt(at)) : 0x20;
    const entry = <u32>load<u16>((<usize>unit) << 1, CHARACTERS);
    if (entry === 0) stopAtUnit(unit);
    if (entry === 0 || unit === 0xfffd) return UNREAD;
    if ((entry >> 8) & ((previous >> 12) | ALONE)) return MARKED;
    sum = max(0, sum + load<i8>(<usize>(((previous & 0xff) << 5) | (entry & 0xff)), WEIGHTS));
    highest = max(highest, sum);
    const isHigh = unit >= 0x80;
    seen |= (<u32>isHigh) << (entry & 0x1f);
    small = <bool>(<u32>small | <u32>(unit - 0x61 < 26));
    capital = <bool>(<u32>capital | (<u32>isHigh & <u32>(before - 0x41 < 26)));
    at += 1 + <usize>isHigh + <usize>(unit >= 0x800) + <usize>(unit === 0xd800);
    previous = entry;
    before = unit;
  }
  kinds = seen;
  hasSmallLetter = small;
  followsCapital = capital;
  return highest;
}

function hasOnly(allowed: u32): bool {
  return (kinds & ~allowed) === 0;
}

function isSound(start: usize, oddness: i32): bool {
  if ((load<u8>(<usize>inline.always(unitAt(start)), BYTES) & 0xc0) === 0x80) return false;
  if (isNoise) return true;
  if (!(kinds & westernKinds)) return oddness < ODD;
  return hasOnly(westernKinds | latinKinds) && oddness < ODD / 2;
}

/** How many times over a word is plainly garbled, or 0 if it is plainly sound. */
export function plainDepth(start: usize, end: usize): i32 {
  if (end - start > LONGEST) return NOT_PLAIN;
  let oddness = walk(start, end);
  if (oddness >= 0) return inline.always(isSound(start, oddness)) ? 0 : NOT_PLAIN;
  let from = start;
  let to = end;
  let depth = 0;
  while (oddness === MARKED) {
    if (plainDepths >> ++depth === 0) return NOT_PLAIN;
    const target = depth & 1 ? FIRST_SCRATCH : SECOND_SCRATCH;
    to = undoUtf8(from, to, target);
    if (!to) return NOT_PLAIN;
    if (depth === 1) readingPlaces = runs;
    from = target;
    oddness = walk(from, to);
  }
  if (oddness === UNREAD) return NOT_PLAIN;
  const isOrdinary = oddness < (hasOnly(eastAsianKinds) ? 3 * ODD : ODD);
  const isSmallLatin = hasOnly(smallLatinKinds) && hasSmallLetter && !followsCapital;
  const isProven = depth > 1 || isSmallLatin || end - start - (to - from) >= BEYOND_CHANCE;
  readingStart = from;
  readingEnd = to;
  return (isNoise || (isOrdinary && isProven)) && (plainDepths >> depth) & 1 ? depth : NOT_PLAIN;
}

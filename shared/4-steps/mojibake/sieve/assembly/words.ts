// Settles a line by the remembered standings of its words, as ../../search/words.ts does on strings.
import { ENTRIES, ENTRIES_END, FIRST_SCRATCH, SLOT_COUNT, SLOTS } from './memory';
import { NOT_PLAIN, plainDepth, plainDepths, readingEnd, readingPlaces, readingStart } from './plain';
import { unknownUnit } from './scan';
import { copyBlanked } from './stamps';

const LONGEST_WORD: usize = 96;
const OPEN: u32 = 0;
const NEUTRAL: u32 = 1;
const SOUND_SIDE: u32 = 1;
const GARBLED_SIDE: u32 = 2;
/** 2⁶⁴ divided by the golden ratio. */
const SPREAD: u64 = ((0x9e3779b9 as u64) << 32) | 0x7f4a7c15;

// An entry: the word's length, its standing, the length of its repair, its number of places; then the word, then
// the repair.
const HEAD: usize = 4;
const LONGEST_ENTRY: usize = HEAD + LONGEST_WORD + 256 + 16;

/** The host works out a word's standing, and returns what `remember` does. */
declare function learn(start: usize, end: usize): usize;

let free: usize = ENTRIES;
let remembered: usize = 0;

function hashOf(start: usize, length: usize): u32 {
  let hash: u64 = length;
  let at: usize = 0;
  for (; at + 8 < length; at += 8) hash = rotl<u64>((hash ^ load<u64>(start + at)) * SPREAD, 29);
  const last = load<u64>(start + at) << (<u64>(64 - 8 * (length - at)));
  hash = (hash ^ last ^ (last >> 32)) * SPREAD;
  return <u32>(hash >> 40);
}

function isSame(first: usize, second: usize, length: usize): bool {
  for (let at: usize = 0; at < length; at += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(first + at), v128.load(second + at)));
    if (<usize>ctz(differing | 0x10000) < min(length - at, 16)) return false;
  }
  return true;
}

/** The slot that holds the word's entry, or else the empty one where it belongs. */
function slotOf(start: usize, length: usize): usize {
  let index = <usize>inline.always(hashOf(start, length));
  while (true) {
    const slot = SLOTS + ((index++ & (SLOT_COUNT - 1)) << 2);
    const entry = <usize>load<u32>(slot);
    if (entry === 0 || (<usize>load<u8>(entry) === length && inline.always(isSame(entry + HEAD, start, length))))
      return slot;
  }
}

/** Makes and returns the entry of a word whose repair lies at FIRST_SCRATCH. A full table starts afresh. */
export function remember(start: usize, end: usize, standing: u32, repairLength: usize, count: u32): usize {
  if (free + LONGEST_ENTRY > ENTRIES_END || remembered * 2 > SLOT_COUNT) {
    memory.fill(SLOTS, 0, SLOT_COUNT << 2);
    free = ENTRIES;
    remembered = 0;
  }
  const length = end - start;
  const entry = free;
  store<u32>(slotOf(start, length), <u32>free);
  store<u32>(free, <u32>length | (standing << 8) | ((<u32>repairLength) << 16) | (count << 24));
  memory.copy(free + HEAD, start, length);
  memory.copy(free + HEAD + length, FIRST_SCRATCH, repairLength);
  free += HEAD + length + repairLength;
  remembered++;
  return entry;
}

function copy(to: usize, from: usize, length: usize): usize {
  for (let at: usize = 0; at < length; at += 16) v128.store(to + at, v128.load(from + at));
  return to + length;
}

/** In UTF-8, lowest byte first. */
const APOSTROPHE: u32 = 0x9980e2;
const GARBLED_APOSTROPHE: u64 = ((0xa284e2ac as u64) << 32) | 0x82e2a2c3;

function isEverydaySound(start: usize, end: usize): bool {
  let inRow = 0;
  for (let at = start; at < end; ) {
    const bytes = load<u32>(at);
    const width: usize =
      (bytes & 0x80) === 0 ? 1 : (bytes & 0xe0ff) === 0xa0c3 ? 2 : (bytes & 0xffffff) === APOSTROPHE ? 3 : 0;
    inRow = width === 1 ? 0 : inRow + 1;
    if (width === 0 || inRow > 2) return false;
    at += width;
  }
  return true;
}

/** How many places the last everyday word had. */
let everydayPlaces = 0;

/** Where the repaired word ends in the output, or 0 if it is not of the everyday kind. */
function undoEveryday(start: usize, end: usize, output: usize): usize {
  let to = output;
  let before: u32 = 0;
  everydayPlaces = 0;
  for (let at = start; at < end; ) {
    const bytes = load<u32>(at);
    const trail = bytes >> 24;
    if ((bytes & 0x80) === 0) {
      store<u8>(to++, bytes);
      at++;
    } else if ((bytes & 0xe0ffffff) === 0xa0c283c3 && (before - 0x41 >= 26 || trail - 0xa2 <= 8)) {
      store<u16>(to, 0xc3 | (trail << 8));
      to += 2;
      at += 4;
    } else if (load<u64>(at) === GARBLED_APOSTROPHE) {
      store<u32>(to, APOSTROPHE);
      to += 3;
      at += 8;
    } else return 0;
    everydayPlaces += <i32>((bytes & 0x80) !== 0 && before < 0x80);
    before = bytes & 0xff;
  }
  return to;
}

/** How many places the words of the last line had. */
export let wordPlaces = 0;

/** Where the line ends in the output, or 0 unless its words settle it. `blanks` blanks the places instead. */
export function undoWords(start: usize, end: usize, output: usize, blanks: bool, knowsEveryday: bool): usize {
  let to = output;
  let copied = start;
  let previous: u32 = 0;
  let needed: u32 = 0;
  let sided = 0;
  wordPlaces = 0;
  for (let at = start; at < end; ) {
    const high = i8x16.bitmask(v128.load(at));
    at += <usize>ctz(high | 0x10000);
    if (high === 0 || at >= end) continue;
    let from = at;
    while (from > start && load<u8>(from - 1) >= 0x40) from--;
    for (let step: usize = 16; step === 16 && at < end; at += step)
      step = <usize>ctz(i8x16.bitmask(i8x16.lt_u(v128.load(at), i8x16.splat(0x40))) | 0x10000);
    at = min(at, end);
    const length = at - from;
    let own: u32 = 0;
    if (knowsEveryday && length <= LONGEST_WORD) {
      to = inline.always(copy(to, copied, from - copied));
      copied = from;
      const last = inline.always(undoEveryday(from, at, to));
      own = last ? GARBLED_SIDE : inline.always(isEverydaySound(from, at)) ? SOUND_SIDE : 0;
      if (last) {
        to = blanks ? copyBlanked(to, from, length, 0) : last;
        copied = at;
        wordPlaces += everydayPlaces;
      }
    }
    if (own === 0 && plainDepths !== 0) {
      const depth = plainDepth(from, at);
      if (unknownUnit) return 0;
      if (depth !== NOT_PLAIN) own = depth > 0 ? GARBLED_SIDE : SOUND_SIDE;
      if (depth > 0) {
        to = inline.always(copy(to, copied, from - copied));
        to = blanks
          ? copyBlanked(to, from, length, depth - 1)
          : inline.always(copy(to, readingStart, readingEnd - readingStart));
        copied = at;
        wordPlaces += readingPlaces;
      }
    }
    if (own !== 0) {
      if (needed !== 0 && own !== needed) return 0;
      needed = 0;
      previous = own;
      sided++;
      continue;
    }
    if (length > LONGEST_WORD) return 0;
    let entry = <usize>load<u32>(slotOf(from, length));
    if (entry === 0) entry = learn(from, at);
    const standing = <u32>load<u8>(entry, 1);
    if (standing === NEUTRAL) continue;
    const side = standing >> 1;
    if (standing === OPEN || (needed !== 0 && side !== needed)) return 0;
    needed = (standing & 1) === 1 && side !== previous ? side : 0;
    previous = side;
    sided++;
    if (side !== GARBLED_SIDE) continue;
    to = inline.always(copy(to, copied, from - copied));
    to = inline.always(copy(to, entry + HEAD + length, load<u8>(entry, 2)));
    copied = at;
    wordPlaces += load<u8>(entry, 3);
  }
  return needed !== 0 && sided > 1 ? 0 : copy(to, copied, end - copied);
}

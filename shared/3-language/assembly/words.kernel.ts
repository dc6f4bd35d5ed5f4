// Scores a word in every language at once, by the model that ../format.ts describes. The constants are those of that
// file, and a test holds the two equal.

const ORDER: usize = 4;
const EDGE: u32 = 0x20;
const DIRECTORY_START: usize = 0x10000;

/** Room for this many languages. Unless a comment says otherwise, each has 16 bits. */
export const LANES: usize = 64;
/** The word, with an EDGE on either side. */
export const SYMBOLS: usize = 1024;
/** What a word pays, in steps, for being of that language in a text of another. */
export const FOREIGN: usize = SYMBOLS + 256;
const WORD: usize = FOREIGN + 2 * LANES;
/** 32 bits a language, twice: the sums of the words beyond ASCII, and of the ASCII words. */
export const SUMS: usize = WORD + 2 * LANES;
/** Pairs of a hash and what was found for it, by the hash's top bits: a bucket is a dozen entries to walk through. */
const RECENT: usize = 4096;
const RECENT_BITS: u32 = 15;
/** The weights of n-grams that many languages have, spread out at their first use. */
const ROWS: usize = RECENT + (8 << RECENT_BITS);
const MOST_ROWS: usize = 8192;
export const MODEL: usize = ROWS + MOST_ROWS * 2 * LANES;

const MANY_LANGUAGES: usize = 10;
/** Set in an entry's count once its first pair has been replaced by the number of its row. */
const HAS_ROW: usize = 0x80;

let rows: usize = 0;

function extendHash(hash: u32, symbol: u32): u32 {
  const mixed = (hash ^ (symbol + 0x9e3779b9)) * 0x85ebca6b;
  return (mixed ^ (mixed >> 15)) * 0xc2b2ae35;
}

/** The address of an n-gram's entry, or 0 if no language has it. */
function findEntry(hash: u32): usize {
  const bucket = MODEL + DIRECTORY_START + 4 * (hash >> 18);
  const end = MODEL + load<u32>(bucket, 4);
  for (let at = MODEL + load<u32>(bucket); at < end; at += 3 + 2 * (load<u8>(at, 2) & ~HAS_ROW)) {
    if (load<u16>(at) === <u16>(hash >> 2)) return at;
  }
  return 0;
}

function recall(hash: u32): usize {
  const slot = 8 * (hash >> (32 - RECENT_BITS));
  // The format ignores the lowest bits, so one of them can tell a used slot from an empty one.
  if (load<u32>(slot, RECENT) !== (hash | 1)) {
    store<u32>(slot, hash | 1, RECENT);
    store<u32>(slot, inline.always(findEntry(hash)), RECENT + 4);
  }
  return load<u32>(slot, RECENT + 4);
}

function addPair(pair: usize, row: usize): void {
  const cell = row + 2 * <usize>load<u8>(pair);
  store<i16>(cell, load<i16>(cell) + load<i8>(pair, 1));
}

function spread(entry: usize, count: usize): void {
  for (let pair = entry + 3; pair < entry + 3 + 2 * count; pair += 2) {
    addPair(pair, ROWS + rows * 2 * LANES);
  }
  store<u8>(entry, count | HAS_ROW, 2);
  store<u16>(entry, rows++, 3);
}

function addWeights(entry: usize): void {
  const count: usize = load<u8>(entry, 2);
  if (count >= MANY_LANGUAGES && count < HAS_ROW && rows < MOST_ROWS) spread(entry, count);
  if (load<u8>(entry, 2) & HAS_ROW) {
    const row = <usize>load<u16>(entry, 3) * 2 * LANES;
    for (let cell: usize = 0; cell < 2 * LANES; cell += 16) {
      v128.store(cell, i16x8.add(v128.load(cell, WORD), v128.load(row + cell, ROWS)), WORD);
    }
    return;
  }
  for (let pair = entry + 3; pair < entry + 3 + 2 * count; pair += 2) {
    inline.always(addPair(pair, WORD));
  }
}

function addSymbol(index: usize): void {
  let hash: u32 = 0;
  for (let back: usize = 0; back < ORDER && back <= index; back++) {
    const symbol: u32 = load<u16>(2 * (index - back), SYMBOLS);
    hash = inline.always(extendHash(hash, symbol));
    // A word's two edges share one weight, which the first has taken.
    if (back === 0 && index > 0 && symbol === EDGE) continue;
    const entry = inline.always(recall(hash));
    if (!entry) return;
    inline.always(addWeights(entry));
  }
}

/** The least that the word costs as a foreign one. */
function leastAsForeign(): i32 {
  let least = i16x8.splat(i16.MAX_VALUE);
  for (let cell: usize = 0; cell < 2 * LANES; cell += 16) {
    least = i16x8.min_s(least, i16x8.add_sat_s(v128.load(cell, WORD), v128.load(cell, FOREIGN)));
  }
  least = i16x8.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  least = i16x8.min_s(least, i32x4.shuffle(least, least, 1, 0, 3, 2));
  return min(<i32>i16x8.extract_lane_s(least, 0), <i32>i16x8.extract_lane_s(least, 1));
}

/** Adds the word's n-grams to SUMS. An ASCII word costs no language more than `fee` above the language `fallback`. */
export function addWord(length: usize, ascii: bool, fallback: usize, fee: i32): void {
  for (let cell: usize = 0; cell < 2 * LANES; cell += 16) v128.store(cell, i16x8.splat(0), WORD);
  for (let index: usize = 0; index < length; index++) inline.always(addSymbol(index));
  const foreign = inline.always(leastAsForeign());
  const ceiling = i32x4.splat(ascii ? min(foreign, <i32>load<i16>(2 * fallback, WORD) + fee) : foreign);
  for (let lane: usize = 0; lane < LANES; lane += 4) {
    const sum = 4 * (ascii ? LANES + lane : lane);
    v128.store(sum, i32x4.add(v128.load(sum, SUMS), i32x4.min_s(v128.load16x4_s(2 * lane, WORD), ceiling)), SUMS);
  }
}

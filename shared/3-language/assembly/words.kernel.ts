// Scores a text in every language at once, by the model that ../format.ts describes. The constants are those of that
// file, and a test holds the two equal.
import { FEES, FOREIGN, LANES, MODEL, MOST_ROWS, RECENT, RECENT_BITS, ROWS, SUMS, SYMBOLS, WORD } from './layout';
import { EDGE, FOLLOWER, readWord, wordExtra, wordIsAscii, wordLength } from './spelling';

export { CASES, FEES, FOREIGN, LANES, MODEL, SUMS, SYMBOLS } from './layout';
export { readWord, unclassified, wordLength } from './spelling';

const ORDER: usize = 4;
const DIRECTORY_START: usize = 0x10000;
const STEPS_PER_BIT: i32 = 4;
const ESCAPE_COST: i32 = 9;

const ENGLISH: usize = 0;
/** What an ASCII word pays at most, in bits, for being English in a text of another language. */
const ENGLISH_WORD: i32 = 3;
/** Markup and code are English whatever the language of the text in them, so ASCII words have a limited say. */
const ENGLISH_SAY: i32 = 5;
const ASCII_SAY: i32 = 30;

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

/** Adds the word's n-grams to SUMS. */
function addWord(length: usize, ascii: bool): void {
  for (let cell: usize = 0; cell < 2 * LANES; cell += 16) v128.store(cell, i16x8.splat(0), WORD);
  for (let index: usize = 0; index < length; index++) inline.always(addSymbol(index));
  const foreign = inline.always(leastAsForeign());
  const ceiling = i32x4.splat(
    ascii ? min(foreign, <i32>load<i16>(2 * ENGLISH, WORD) + ENGLISH_WORD * STEPS_PER_BIT) : foreign,
  );
  for (let lane: usize = 0; lane < LANES; lane += 4) {
    const sum = 4 * (ascii ? LANES + lane : lane);
    v128.store(sum, i32x4.add(v128.load(sum, SUMS), i32x4.min_s(v128.load16x4_s(2 * lane, WORD), ceiling)), SUMS);
  }
}

/** What the word's characters cost in a language that has none of them. */
function escapedCost(): f64 {
  let steps = 0;
  for (let index: usize = 1; index < wordLength - 1; index++) {
    steps += <i32>(load<u8>(load<u16>(2 * index, SYMBOLS), MODEL) & ~FOLLOWER) + ESCAPE_COST * STEPS_PER_BIT;
  }
  return <f64>steps / STEPS_PER_BIT;
}

/** Adds a text's words to SUMS. Returns `common` and the further bits that are the same in every language. */
export function addText(start: usize, end: usize, common: f64): f64 {
  let bits = common;
  for (let at = start; at < end; ) {
    at = readWord(at, end);
    bits += wordExtra;
    if (wordLength === 0) continue;
    addWord(wordLength, wordIsAscii);
    bits += escapedCost();
  }
  return bits;
}

function asciiSum(language: usize): i32 {
  return load<i32>(4 * (LANES + language), SUMS);
}

let cheapest: usize = ENGLISH;

/** The language that the last `leastCost` was in. */
export function cheapestLanguage(): usize {
  return cheapest;
}

/** The least that SUMS and FEES come to in any of the first `count` languages, in bits. */
export function leastCost(count: usize): f64 {
  let lowest = i32.MAX_VALUE;
  for (let language = ENGLISH + 1; language < count; language++) lowest = min(lowest, asciiSum(language));
  const discount = max(0, lowest - asciiSum(ENGLISH) - ENGLISH_SAY * STEPS_PER_BIT);
  const highest = lowest + ASCII_SAY * STEPS_PER_BIT;
  let least = f64.POSITIVE_INFINITY;
  for (let language: usize = 0; language < count; language++) {
    const ascii = min(asciiSum(language), highest) - (language === ENGLISH ? 0 : discount);
    const total = <f64>(load<i32>(4 * language, SUMS) + ascii) + load<f64>(8 * language, FEES);
    if (total >= least) continue;
    least = total;
    cheapest = language;
  }
  return least / STEPS_PER_BIT;
}

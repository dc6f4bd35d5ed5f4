// Reads a text word by word as the n-gram models see it: in lower case, with one symbol for a number, and without
// long repeats. What that leaves out is priced here, the same for every language. The text has a NUL on either side.
import { CASES, MODEL, SYMBOLS } from './layout';

export const EDGE: u32 = 0x20;
export const FOLLOWER: u32 = 0x80;
/** A longer word is scored in pieces. */
const LONGEST_WORD: usize = 120;
const DIGIT: u32 = 0x30;
const ASTRAL: u32 = 0xdb00;

const UNCASED: u32 = 1;
const LOWER: u32 = 2;
const UPPER: u32 = 3;
const EITHER: u32 = 4;

const FIRST: u32 = 0;
const AFTER_CAPITAL: u32 = 1;
const AFTER_CAPITALS: u32 = 2;
const AFTER_SMALL: u32 = 3;
/** camelCase and HTMLElement are all but unknown beyond ASCII. */
const ODD_CASE_SURCHARGE: f64 = 5;

/** How many symbols the word has, its edges included; 0 if only a gap was left. */
export let wordLength: usize = 0;
export let wordIsAscii = true;
/** Bits for the word's case, digits and repeats, and for the gap before it. */
export let wordExtra: f64 = 0;

function caseCost(state: u32, isUpper: bool): f64 {
  if (state === FIRST) return isUpper ? 1.8 : 0.5;
  if (state === AFTER_CAPITAL) return isUpper ? 3.3 : 0.15;
  if (state === AFTER_CAPITALS) return isUpper ? 0.05 : 5;
  return isUpper ? 6 : 0.02;
}

/** As CASES holds it. ASCII and the East Asian scripts are known without asking. */
function classOf(unit: u32): u32 {
  if (unit - 0x41 < 26) return (UPPER << 16) | (unit + 0x20);
  if (unit - 0x61 < 26) return (LOWER << 16) | unit;
  if (unit < 0x80 || (unit >= 0x2e80 && unit < 0xa640) || (unit >= 0xac00 && unit < 0xfb00))
    return (UNCASED << 16) | unit;
  return load<u32>(4 * unit, CASES);
}

/** The address of the first unit that has no entry in CASES yet, or `end`. */
export function unclassified(from: usize, end: usize): usize {
  let at = from;
  while (at < end && inline.always(classOf(load<u16>(at))) !== 0) at += 2;
  return at;
}

function isAsciiWordUnit(unit: u32): bool {
  return (unit | 0x20) - 0x61 < 26 || unit - 0x30 < 10;
}

function startsPair(at: usize): bool {
  return load<u16>(at) >> 10 === 0x36 && load<u16>(at, 2) >> 10 === 0x37;
}

/** Any of , . - : ; " ' ( ) / ! ? */
function isCommonPunctuation(unit: u32): bool {
  return unit - 0x21 < 2 || unit - 0x27 < 3 || unit - 0x2c < 4 || unit - 0x3a < 2 || unit === 0x3f;
}

/** It is à in DOS and É on the Mac, so it matters that the word before it must be whole. */
function ellipsisCost(at: usize): f64 {
  if (load<u16>(at - 2) <= 0x20) return 15;
  return isAsciiWordUnit(load<u16>(at, 2)) ? 18 : 10;
}

/** What a unit costs if it stands between words, as spaces, ASCII punctuation and emoji do; else 0. */
function gapCost(at: usize): f64 {
  const unit: u32 = load<u16>(at);
  if (unit < 0x80) {
    if (isAsciiWordUnit(unit)) return 0;
    if (unit === 0x20) return 0.25;
    if (unit > 0x20 && unit < 0x7f) return isCommonPunctuation(unit) ? 4 : 7;
    return unit === 0x0a || unit === 0x0d || unit === 0x09 ? 3 : 24;
  }
  if (unit === 0x2026) return ellipsisCost(at);
  if (unit < 0x2600) return 0;
  if (unit < 0x27c0 || (unit >= 0x2b00 && unit < 0x2b60)) return 17;
  if (unit === 0xfe0f) return 3;
  return unit >= 0xd83c && unit <= 0xd83e && startsPair(at) ? 15 : 0;
}

function isDrawing(unit: u32): bool {
  return unit === 0xa0 || unit === 0xb7 || (unit >= 0x2010 && unit < 0x2600) || unit === 0x3000 || unit === 0x30fc;
}

function readGap(from: usize, end: usize): usize {
  let at = from;
  while (at < end) {
    const unit: u32 = load<u16>(at);
    const before: u32 = load<u16>(at - 2);
    const cost: f64 = unit === 0x200d && at > from && before >= 0x2600 ? 3 : gapCost(at);
    if (cost === 0) break;
    wordExtra += at > from && unit === before && cost < 24 ? min<f64>(cost, 1) : cost;
    at += unit >= 0xd83c && unit <= 0xd83e ? 4 : 2;
  }
  return at;
}

function readLetters(from: usize, end: usize): usize {
  store<u16>(SYMBOLS, EDGE);
  let length: usize = 1;
  let extra: f64 = 0;
  let widest: u32 = 0;
  let previous: u32 = 0;
  let repeats: u32 = 0;
  let state = FIRST;
  let at = from;
  for (; at < end && length <= LONGEST_WORD && gapCost(at) === 0; at += 2) {
    let unit: u32 = load<u16>(at);
    const before = previous;
    previous = unit;
    widest |= unit;
    repeats = unit === before ? repeats + 1 : 0;
    if (unit <= 0x39) {
      extra += 3.3;
      if (<u32>load<u16>(2 * (length - 1), SYMBOLS) !== DIGIT) store<u16>(2 * length++, DIGIT, SYMBOLS);
      state = FIRST;
      continue;
    }
    if (startsPair(at)) {
      at += 2;
      unit = ASTRAL;
    }
    if (repeats > 0 && isDrawing(unit)) {
      extra += repeats === 1 ? 2 : 0.5;
      continue;
    }
    if (unit >> 7 === before >> 7 && load<u8>(unit, MODEL) & FOLLOWER) {
      extra += unit === ASTRAL ? 11 : 6.5;
      continue;
    }
    const known = classOf(unit);
    const letterCase = known >> 16;
    if (letterCase === UNCASED) state = FIRST;
    else if (letterCase !== EITHER) {
      const cost = caseCost(state, letterCase === UPPER);
      extra += cost >= 5 && (unit | before) >= 0x80 ? cost + ODD_CASE_SURCHARGE : cost;
      if (letterCase === LOWER) state = AFTER_SMALL;
      else state = state === AFTER_CAPITAL || state === AFTER_CAPITALS ? AFTER_CAPITALS : AFTER_CAPITAL;
    }
    if (repeats > 1 && letterCase !== UNCASED) extra += 5;
    else store<u16>(2 * length++, known, SYMBOLS);
  }
  store<u16>(2 * length++, EDGE, SYMBOLS);
  wordLength = length;
  wordExtra += extra;
  wordIsAscii = widest < 0x80;
  return at;
}

/** Reads the first word from `from` on into SYMBOLS, and returns where it ends. */
export function readWord(from: usize, end: usize): usize {
  wordExtra = 0;
  wordLength = 0;
  const start = readGap(from, end);
  return start < end ? readLetters(start, end) : start;
}

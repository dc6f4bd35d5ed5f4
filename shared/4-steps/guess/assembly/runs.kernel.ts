// Finds the runs of word bytes that hold a `?` or more than ASCII, counts each distinct one, and writes the text with
// each run's replacement. It stops at a run that it has not met. The input is UTF-8, with line feeds on both sides.

import { splat, windowBits } from '../../../1-text/wasm/assembly/window';

const MOST_RUNS: u32 = 1 << 18;
/** Each has a hash and the address of a record. */
const SLOTS: usize = 1024;
const SLOT_BITS: u32 = 19;
/** The addresses of the records that have been sighted since they were last drained. */
export const SIGHTED: usize = SLOTS + (8 << SLOT_BITS);
const RECORDS: usize = SIGHTED + 4 * MOST_RUNS;
export const INPUT: usize = RECORDS + 12 * 1024 * 1024;
/** A longer run gets a new record each time. */
const LONGEST_KEY: usize = 200;
export const LONGEST_TEXT: usize = 4096;

// A record has these, then its key, then its replacement.
const SIGHTINGS: usize = 0;
const NUMBER: usize = 8;
const KEY_LENGTH: usize = 12;
/** The length of the replacement plus 1, or 0 if it has none. */
const TEXT_LENGTH: usize = 14;
const KEY: usize = 16;

/** No UTF-8 holds it. */
const SEPARATOR: u8 = 0xff;
const MIXER: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
/** U+FFFD, lowest byte first. */
const REPLACEMENT: u32 = 0xbdbfef;
const DONE = 0;
const NEW_RUN = 1;
const FULL = 2;

/** The run at which it stopped. */
export let runStart: usize = 0;
export let runEnd: usize = 0;
/** Where the new run's replacement is to be put. */
export let text: usize = 0;
export let output: usize = 0;
export let sighted: u32 = 0;
let copied: usize = 0;
let inputEnd: usize = 0;
let next: usize = RECORDS;
let runs: u32 = 0;
let isClosed = false;

function isLetter(byte: u32): bool {
  return (byte | 0x20) - 0x61 < 26;
}

function isDigit(byte: u32): bool {
  return byte - 0x30 < 10;
}

function continues(byte: u32): bool {
  return (byte & 0xc0) === 0x80;
}

/** Beside a word, the word reader takes all small ASCII letters alike, and so capitals and digits. */
function asContext(byte: u32): u32 {
  return isLetter(byte) ? (byte & 0x60) | 1 : isDigit(byte) ? 0x30 : byte;
}

function questions(bytes: v128): v128 {
  return i8x16.eq(bytes, splat(0x3f));
}

function letters(bytes: v128): v128 {
  return i8x16.lt_u(i8x16.sub(v128.or(bytes, splat(0x20)), splat(0x61)), splat(26));
}

function firstLanes(count: usize): v128 {
  return i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), splat(<i32>min(count, 16)));
}

function notable(at: usize): v128 {
  return v128.or(v128.load(at), questions(v128.load(at)));
}

/** Copies up to 16 bytes too many. */
function copy(from: usize, to: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += 16) v128.store(to + at, v128.load(from + at));
}

function write(from: usize, length: usize): void {
  const missing = <isize>(output + length + 16) - ((<isize>memory.size()) << 16);
  if (missing > 0) memory.grow(<i32>(missing >> 16) + 1);
  inline.always(copy(from, output, length));
  output += length;
}

function meet(record: usize): void {
  const sightings = load<f64>(record, SIGHTINGS);
  if (sightings === 0) store<usize>(SIGHTED + 4 * sighted++, record);
  store<f64>(record, sightings + 1, SIGHTINGS);
  const length: usize = load<u16>(record, TEXT_LENGTH);
  if (length === 0) return;
  inline.always(write(copied, runStart - copied));
  inline.always(write(record + KEY + load<u16>(record, KEY_LENGTH), length - 1));
  copied = runEnd;
}

function standsAlone(asks: bool): bool {
  return isLetter(load<u8>(runStart)) && !asks && !isDigit(load<u8>(runStart - 1)) && !isDigit(load<u8>(runEnd));
}

/** Writes the key of a run that does not stand alone, which has as much around it as can matter, and gives its length. */
function writeKey(key: usize, asks: bool): usize {
  inline.always(copy(runStart, key, runEnd - runStart));
  let end = key + runEnd - runStart;
  store<u8>(end++, SEPARATOR);
  for (let at = runStart - 1, left = 2; left > 0; at--) {
    store<u8>(end++, asContext(load<u8>(at)));
    if (!continues(load<u8>(at))) left--;
  }
  store<u8>(end++, SEPARATOR);
  // What follows tells a question from a loss, and a unit after a number from a word.
  let left = asks || isDigit(load<u8>(runStart - 2)) ? 3 : 1;
  for (let at = runEnd; continues(load<u8>(at)) || left-- > 0; at++) store<u8>(end++, asContext(load<u8>(at)));
  return end - key;
}

/** Whether it is letters and U+FFFD, and nothing beside it matters. */
function isPlainWord(asks: bool): bool {
  if (!inline.always(standsAlone(asks))) return false;
  for (let at = runStart; at < runEnd; at++) {
    if (load<i8>(at) >= 0) continue;
    if ((load<u32>(at) & 0xffffff) !== REPLACEMENT) return false;
    at += 2;
  }
  return true;
}

/** The record of the run, or 0 if it is of no interest. One that is new lies at `next`. */
function recordOf(asks: bool): usize {
  const key = next + KEY;
  store<u16>(next, 0, KEY_LENGTH);
  if (runEnd - runStart > LONGEST_KEY) return next;
  const isAlone = inline.always(standsAlone(asks));
  const written = isAlone ? runEnd - runStart : writeKey(key, asks);
  const source = isAlone ? runStart : key;
  let mixed: u64 = 0;
  let length: usize = 0;
  // Whole vectors with zeros after the key, since reading across two fresh stores would stall.
  for (; length < written; length += 16) {
    const part = v128.and(v128.load(source + length), inline.always(firstLanes(written - length)));
    v128.store(key + length, part);
    mixed = (rotl<u64>((mixed ^ i64x2.extract_lane(part, 0)) * MIXER, 29) ^ i64x2.extract_lane(part, 1)) * MIXER;
  }
  store<u16>(next, length, KEY_LENGTH);
  const hash = <u32>(((mixed ^ (mixed >> 32)) * MIXER) >> 32);
  let index = hash >> (32 - SLOT_BITS);
  for (; load<usize>(SLOTS + 8 * index, 4) !== 0; index = (index + 1) & ((1 << SLOT_BITS) - 1)) {
    const record = load<usize>(SLOTS + 8 * index, 4);
    if (load<u32>(SLOTS + 8 * index) !== hash || <usize>load<u16>(record, KEY_LENGTH) !== length) continue;
    let at: usize = 0;
    while (at < length && !v128.any_true(v128.xor(v128.load(key + at), v128.load(record + at, KEY)))) at += 16;
    if (at === length) return record;
  }
  if (isClosed && isPlainWord(asks)) return 0;
  store<u32>(SLOTS + 8 * index, hash);
  store<usize>(SLOTS + 8 * index, next, 4);
  return next;
}

export function begin(start: usize, end: usize, outputStart: usize): void {
  copied = runEnd = start;
  inputEnd = end;
  output = outputStart;
}

/** Goes on from the last run. After NEW_RUN call `learn`, and after FULL `forget`. */
export function scan(): i32 {
  for (let at = runEnd; at < inputEnd; ) {
    const found = inline.always(windowBits(notable(at), notable(at + 16), notable(at + 32), notable(at + 48)));
    at += <usize>ctz(found);
    if (found === 0) continue;
    if (runs === MOST_RUNS || next + 2 * LONGEST_TEXT > INPUT) return FULL;
    let from = at;
    for (let length = 16; length === 16; from -= length)
      length = min(16, clz(~(i8x16.bitmask(inline.always(letters(v128.load(from - 16)))) << 16)));
    // A lost quote after one of `.,!` makes a damaged word with it.
    const before = load<u8>(from - 1);
    if (from === at && (before === 0x2e || before === 0x2c || before === 0x21)) from--;
    let asks = false;
    for (let length = 16; length === 16; at += length) {
      const bytes = v128.load(at);
      length = ctz(~i8x16.bitmask(v128.or(inline.always(notable(at)), inline.always(letters(bytes)))));
      if (i8x16.bitmask(questions(bytes)) & ((1 << length) - 1)) asks = true;
    }
    runStart = from;
    runEnd = at;
    const record = inline.always(recordOf(asks));
    if (record === next) {
      text = next + KEY + load<u16>(next, KEY_LENGTH);
      return NEW_RUN;
    }
    if (record !== 0) inline.always(meet(record));
  }
  return DONE;
}

/** Keeps the new run, with a replacement of this length at `text`, or with none for -1. */
export function learn(length: i32): void {
  const record = next;
  store<f64>(record, 0, SIGHTINGS);
  store<u32>(record, runs++, NUMBER);
  store<u16>(record, length + 1, TEXT_LENGTH);
  next = (text + length + 8) & ~7;
  meet(record);
}

/** Writes the rest of the text. */
export function finish(): void {
  write(copied, inputEnd - copied);
}

/** The records' addresses at SIGHTED have been read, and their sightings set to 0. */
export function drained(): void {
  sighted = 0;
}

/** Until `forget`, plain words that it has not met are passed over. */
export function close(): void {
  isClosed = true;
}

export function forget(): void {
  isClosed = false;
  memory.fill(SLOTS, 0, 8 << SLOT_BITS);
  next = RECORDS;
  runs = 0;
}

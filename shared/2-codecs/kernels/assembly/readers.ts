// A reader takes a window that opens with a character. It fills WINDOW_KEYS and returns where characters start.

import { splat, WINDOW, windowBits } from '../../../1-text/wasm/assembly/window';
import { LEADS, TRUNCATED_KEYS, WINDOW_KEYS } from './table';

/** No entry has a surrogate's key, so in UTF-8 these can stand for keys that 16 bits do not hold. */
const LONG_KEY_PAGE = 0xd8;
const INVALID_BYTE_KEYS: u32 = 0xdc00;

function storeKeys(index: usize, low: v128, high: v128): void {
  const first = i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  const second = i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  v128.store(2 * index, first, WINDOW_KEYS);
  v128.store(2 * index, second, WINDOW_KEYS + 16);
}

function isLead(bytes: v128): v128 {
  const row = i8x16.swizzle(v128.load(LEADS), v128.and(bytes, splat(0x0f)));
  const column = i8x16.swizzle(i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 64, -128), i8x16.shr_u(bytes, 4));
  return i8x16.ne(v128.and(row, column), splat(0));
}

export function leadBits(at: usize): u64 {
  return inline.always(
    windowBits(
      inline.always(isLead(v128.load(at))),
      inline.always(isLead(v128.load(at, 16))),
      inline.always(isLead(v128.load(at, 32))),
      inline.always(isLead(v128.load(at, 48))),
    ),
  );
}

/** Returns the lanes that could open a pair. */
function pairKeys(at: usize, index: usize): v128 {
  const bytes = v128.load(at + index);
  const leads = inline.always(isLead(bytes));
  inline.always(storeKeys(index, bytes, v128.and(v128.load(at + index, 1), leads)));
  return leads;
}

export function readDoubleBytes(at: usize): u64 {
  const leads = inline.always(
    windowBits(
      inline.always(pairKeys(at, 0)),
      inline.always(pairKeys(at, 16)),
      inline.always(pairKeys(at, 32)),
      inline.always(pairKeys(at, 48)),
    ),
  );
  // In a run of possible leads every second byte is a trail. The carry of the sum clears the runs that open on an
  // odd bit, which tells them from those that open on an even one.
  const evenBits = u64.MAX_VALUE / 3;
  const afterLead = leads << 1;
  const afterEvenRun = (leads + (leads & ~afterLead & ~evenBits)) << 1;
  return ~((evenBits ^ afterEvenRun) & afterLead);
}

/** Decodes every lane as if a character started there, and returns the lanes where one does. */
function codePointKeys(at: usize, index: usize): v128 {
  const first = v128.load(at + index);
  const second = v128.load(at + index, 1);
  const isLong = i8x16.lt_s(first, splat(0));
  const hasThree = i8x16.ge_u(first, splat(0xe0));
  const hasFour = i8x16.ge_u(first, splat(0xf0));
  const last = v128.bitselect(v128.load(at + index, 2), second, hasThree);
  const middle = v128.bitselect(second, first, hasThree);
  const low = v128.bitselect(last, i16x8.shl(middle, 6), splat(0x3f));
  const high = v128.bitselect(i16x8.shr_u(middle, 2), v128.and(i16x8.shl(first, 4), hasThree), splat(0x0f));
  const page = v128.bitselect(splat(LONG_KEY_PAGE), v128.and(high, isLong), hasFour);
  inline.always(storeKeys(index, v128.bitselect(low, first, isLong), page));
  return i8x16.gt_s(first, splat(0xbf));
}

export function readValidUtf8(at: usize): u64 {
  return inline.always(
    windowBits(
      inline.always(codePointKeys(at, 0)),
      inline.always(codePointKeys(at, 16)),
      inline.always(codePointKeys(at, 32)),
      inline.always(codePointKeys(at, 48)),
    ),
  );
}

function announcedLength(lead: u32): usize {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of a character, or of as much of one as is right. */
function sequenceLength(at: usize): usize {
  const lead: u32 = load<u8>(at);
  const announced = inline.always(announcedLength(lead));
  if (announced === 1) return 1;
  const second: u32 = load<u8>(at, 1);
  const lowest: u32 = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest: u32 = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (second < lowest || second > highest) return 1;
  let length: usize = 2;
  while (length < announced && (load<u8>(at + length) & 0xc0) === 0x80) length++;
  return length;
}

export function readDamagedUtf8(at: usize): u64 {
  inline.always(readValidUtf8(at));
  let starts: u64 = 0;
  for (let index: usize = 0; index < WINDOW; ) {
    const lead: u32 = load<u8>(at + index);
    const length = inline.always(sequenceLength(at + index));
    if (length === 1 && lead >= 0x80) store<u16>(2 * index, INVALID_BYTE_KEYS + lead, WINDOW_KEYS);
    else if (length < inline.always(announcedLength(lead))) store<u16>(2 * index, LONG_KEY_PAGE << 8, WINDOW_KEYS);
    starts |= (<u64>1) << (<u64>index);
    index += length;
  }
  return starts;
}

/** The whole key of the UTF-8 sequence that got `key` in the window. */
export function wholeUtf8Key(key: u32, at: usize, length: usize): u32 {
  if (key >> 8 !== LONG_KEY_PAGE) return key;
  const two = ((<u32>load<u8>(at) & 0x1f) << 6) | (load<u8>(at, 1) & 0x3f);
  if (length === 2) return TRUNCATED_KEYS + 0x8000 + two;
  const three = ((two << 6) | (load<u8>(at, 2) & 0x3f)) & 0x7fff;
  return length === 3 ? TRUNCATED_KEYS + three : (three << 6) | (load<u8>(at, 3) & 0x3f);
}

// What to write for each character of the source. A character's key is its byte, its two bytes, or its code point.
// The table starts empty, and pages that are never touched cost no memory.

/** Keys from here on stand for UTF-8 sequences that are cut short. */
export const TRUNCATED_KEYS: u32 = 0x110000;
const KEY_COUNT: usize = TRUNCATED_KEYS + 0x10000;

/** 16 bytes: bit `n` of byte `m` is set for the byte 0x80 + 16n + m if it opens a pair, or a character to watch. */
export const LEADS: usize = 1024;
/** Up to 7 bytes, which the caller fills with a key's output before it calls `define`. */
export const NEW_ENTRY: usize = 1040;
/** The key of each byte of the window, 16 bits each. */
export const WINDOW_KEYS: usize = 2048;
/** 16 bytes for each way in which eight characters can take one or two bytes: the lanes to keep. */
export const PACKINGS: usize = 4096;
/** 2 bytes for each key of 16 bits: its output if that is plain, is one or two bytes and does not end in 0. */
export const SHORT_ENTRIES: usize = PACKINGS + 16 * 256;
/** 8 bytes a key: up to 7 of output, then their number if there is nothing more to do, else 0. */
const ENTRIES: usize = SHORT_ENTRIES + 2 * 0x10000;
/** 8 bytes a key: how often it was met, and 1 + the length of its output if it is a key to count, else 0. */
const COUNTERS: usize = ENTRIES + 8 * KEY_COUNT;
export const TABLE_END: usize = COUNTERS + 8 * KEY_COUNT;

export function define(key: u32, length: u32, counted: bool): void {
  const output = load<u64>(NEW_ENTRY) & (((<u64>1) << (<u64>(8 * length))) - 1);
  store<u64>(8 * key, output, ENTRIES);
  if (counted) {
    store<u32>(8 * key, length + 1, COUNTERS + 4);
    return;
  }
  store<u8>(8 * key, length, ENTRIES + 7);
  if (key <= 0xffff && (length === 1 || (length === 2 && output > 0xff)))
    store<u16>(2 * key, <u16>output, SHORT_ENTRIES);
}

export function forget(key: u32): void {
  store<u64>(8 * key, 0, ENTRIES);
  store<u64>(8 * key, 0, COUNTERS);
}

export function takeCount(key: u32): u32 {
  const count = load<u32>(8 * key, COUNTERS);
  store<u32>(8 * key, 0, COUNTERS);
  return count;
}

/** Returns the number of bytes written, which is 0 unless the character is a plain one. */
export function putPlain(key: u32, out: usize): usize {
  store<u64>(out, load<u64>(8 * key, ENTRIES));
  return load<u8>(8 * key, ENTRIES + 7);
}

/** Returns the number of bytes written, or -1 if the table lacks the key. */
export function putAny(key: u32, out: usize): i32 {
  const plain = <i32>inline.always(putPlain(key, out));
  if (plain) return plain;
  const counted = load<i32>(8 * key, COUNTERS + 4);
  if (counted) store<u32>(8 * key, load<u32>(8 * key, COUNTERS) + 1, COUNTERS);
  return counted - 1;
}

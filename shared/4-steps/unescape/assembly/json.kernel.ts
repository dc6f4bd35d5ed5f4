// Decodes the \uNNNN of JSON in UTF-8, apart from those that a string needs.
import { splat } from '../../../1-text/wasm/assembly/window';

const BACKSLASH = 0x5c;
const QUOTE = 0x22;
/** `\u`, the backslash in the low half. */
const OPENING = 0x755c;
const ESCAPE_LENGTH: usize = 6;

export let changes: u32 = 0;

/** Memory starts with the value of each byte as a hex digit, or -1. */
function digitAt(at: usize): i32 {
  return load<i8>(<usize>load<u8>(at));
}

/** Negative if no escape is there. */
function unitAt(at: usize): i32 {
  if (load<u16>(at) !== OPENING) return -1;
  return (digitAt(at + 2) << 12) | (digitAt(at + 3) << 8) | (digitAt(at + 4) << 4) | digitAt(at + 5);
}

/** Returns the end of what it wrote. */
function write(codePoint: i32, to: usize): usize {
  const last = 0x80 | (codePoint & 0x3f);
  if (codePoint < 0x80) {
    store<u8>(to, codePoint);
    return to + 1;
  }
  if (codePoint < 0x800) {
    store<u16>(to, 0xc0 | (codePoint >> 6) | (last << 8));
    return to + 2;
  }
  const lastTwo = 0x80 | ((codePoint >> 6) & 0x3f) | (last << 8);
  if (codePoint < 0x10000) {
    store<u32>(to, 0xe0 | (codePoint >> 12) | (lastTwo << 8));
    return to + 3;
  }
  store<u32>(to, 0xf0 | (codePoint >> 18) | ((0x80 | ((codePoint >> 12) & 0x3f)) << 8) | (lastTwo << 16));
  return to + 4;
}

/** Zeros follow `end`. Returns the end of the output. */
export function decode(start: usize, end: usize, output: usize): usize {
  let to = output;
  let count: u32 = 0;
  for (let at = start; at < end; ) {
    if (load<u8>(at) !== BACKSLASH) {
      const bytes = v128.load(at);
      v128.store(to, bytes);
      const passed = min<usize>(ctz(i8x16.bitmask(i8x16.eq(bytes, splat(BACKSLASH))) | 0x10000), end - at);
      at += passed;
      to += passed;
      continue;
    }
    const unit = inline.always(unitAt(at));
    if (unit >= 0x20 && unit !== QUOTE && unit !== BACKSLASH && unit >> 11 !== 0xd800 >> 11) {
      to = inline.always(write(unit, to));
      at += ESCAPE_LENGTH;
      count++;
      continue;
    }
    const low = unit >> 10 === 0xd800 >> 10 ? unitAt(at + ESCAPE_LENGTH) : -1;
    if (low >> 10 === 0xdc00 >> 10) {
      to = write(0x10000 + ((unit & 0x3ff) << 10) + (low & 0x3ff), to);
      at += 2 * ESCAPE_LENGTH;
      count++;
      continue;
    }
    // The second of two backslashes opens nothing.
    const kept: usize = load<u8>(at, 1) === BACKSLASH ? 2 : 1;
    store<u16>(to, load<u16>(at));
    at += kept;
    to += kept;
  }
  changes = count;
  return to;
}

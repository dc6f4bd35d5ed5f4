// Undoes one mistake in a whole line of UTF-8. Each function returns where its output ends, or 0 if it cannot.
import { BYTES, TELLTALES, UNITS, unitAt } from './memory';
import { FIRST_STAMP } from './stamps';

const SPACES: u64 = (u64.MAX_VALUE / 0xff) * 0x20;

/** How many runs of characters the last call changed. */
export let runs = 0;
/** Whether it changed a character of a legacy set that is no telltale. */
export let untold = false;

/** Copies 16 bytes and returns how many of them, at most `left`, are ASCII. */
function copyAscii(from: usize, to: usize, left: usize): usize {
  const bytes = v128.load(from);
  v128.store(to, bytes);
  return min(<usize>ctz(i8x16.bitmask(bytes) | 0x10000), left);
}

function widthOf(unit: u32): usize {
  return 2 + <usize>(unit >= 0x800);
}

/** UTF-8 that was read in a single-byte encoding. */
export function undoUtf8(start: usize, end: usize, output: usize): usize {
  let to = output;
  runs = 0;
  for (let at = start; at < end; ) {
    if (load<i8>(at) >= 0) {
      const length = inline.always(copyAscii(at, to, end - at));
      at += length;
      to += length;
      continue;
    }
    runs += <i32>(at === start || load<i8>(at - 1) >= 0);
    let unit = inline.always(unitAt(at));
    const lead = <u32>load<u8>(<usize>unit, BYTES);
    if (lead < 0xc2 || lead > 0xf4) return 0;
    store<u8>(to++, lead);
    at += widthOf(unit);
    let lowest: u32 = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest: u32 = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (let trails = 1 + <i32>(lead >= 0xe0) + <i32>(lead >= 0xf0); trails > 0; trails--) {
      unit = inline.always(unitAt(at));
      const trail = <u32>load<u8>(<usize>unit, BYTES);
      if (at >= end || trail < lowest || trail > highest) return 0;
      store<u8>(to++, trail);
      at += widthOf(unit);
      lowest = 0x80;
      highest = 0xbf;
    }
  }
  return to;
}

/** The byte behind a character, or 0. */
function byteOf(unit: u32): u32 {
  return unit < 0x80 ? unit : <u32>load<u8>(<usize>unit, BYTES);
}

function unitOf(code: u32): u32 {
  return <u32>load<u16>((<usize>code) << 1, UNITS);
}

/** Such a one may stand for a lost lead byte. */
function hasInnerQuestionMark(start: usize, end: usize): bool {
  for (let at = start; at + 1 < end; at++) if (load<u8>(at) === 0x3f && load<u8>(at, 1) >= 0x40) return true;
  return false;
}

/** A legacy encoding that was read as a single-byte one. `blanks` blanks what changes. */
export function undoLegacy(start: usize, end: usize, output: usize, doubleByte: bool, blanks: bool): usize {
  if (doubleByte && hasInnerQuestionMark(start, end)) return 0;
  let to = output;
  let changedUpTo: usize = 0;
  untold = false;
  runs = 0;
  for (let at = start; at < end; ) {
    if (load<i8>(at) >= 0) {
      const length = inline.always(copyAscii(at, to, end - at));
      at += length;
      to += length;
      continue;
    }
    const unit = inline.always(unitAt(at));
    const byte = inline.always(byteOf(unit));
    let was = inline.always(unitOf(byte));
    let next = at + widthOf(unit);
    const isPair = was === 0;
    if (isPair) {
      if (byte === 0 || next >= end) return 0;
      const second = inline.always(unitAt(next));
      was = inline.always(unitOf((byte << 8) | inline.always(byteOf(second))));
      if (was === 0) return 0;
      next += second < 0x80 ? 1 : widthOf(second);
    }
    if (isPair || was !== unit) {
      const opens = changedUpTo !== at;
      runs += <i32>opens;
      changedUpTo = next;
      if (!load<u8>(<usize>byte, TELLTALES)) untold = true;
      if (blanks) {
        store<u64>(to, SPACES);
        store<u8>(to, select<u32>(FIRST_STAMP, 0x20, opens));
        to += next - at;
        at = next;
        continue;
      }
    }
    at = next;
    const last = 0x80 | (was & 0x3f);
    if (was < 0x800) store<u32>(to, 0xc0 | (was >> 6) | (last << 8));
    else store<u32>(to, 0xe0 | (was >> 12) | ((0x80 | ((was >> 6) & 0x3f)) << 8) | (last << 16));
    to += widthOf(was);
  }
  return to;
}

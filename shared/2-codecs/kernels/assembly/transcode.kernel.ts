// Turns the bytes from `start` to `end`, which zeros follow, into other bytes by the table. Each function returns
// where it stopped: at the end, or before a character that the table lacks.

import { bitsBelow, copyWindow, WINDOW, windowBits } from '../../../1-text/wasm/assembly/window';
import { putSixteen, putWindowOfBytes, Unit, unitAt } from './eights';
import { leadBits, readDamagedUtf8, readDoubleBytes, readValidUtf8, wholeUtf8Key } from './readers';
import { putAny, putPlain, WINDOW_KEYS } from './table';

export { fillPackings } from './eights';
export { define, forget, LEADS, NEW_ENTRY, TABLE_END, takeCount } from './table';

export let outputEnd: usize = 0;
export let missingKey: u32 = 0;
/** 0 if no entry could help, as for half a character at the end. */
export let missingLength: usize = 0;

/** Up to this many bytes above ASCII in a window, it pays to copy what lies between them. */
const FEW_BYTES: u64 = 14;

enum Form {
  SingleByte,
  DoubleByte,
  ValidUtf8,
  DamagedUtf8,
  /** Valid UTF-8 that is copied, but for the characters that open with one of LEADS. */
  WatchedUtf8,
}

function stop(at: usize, out: usize, key: u32, length: usize): usize {
  outputEnd = out;
  missingKey = key;
  missingLength = length;
  return at;
}

function characterStarts(form: Form, at: usize): u64 {
  if (form === Form.DoubleByte) return inline.always(readDoubleBytes(at));
  if (form === Form.ValidUtf8 || form === Form.WatchedUtf8) return inline.always(readValidUtf8(at));
  return form === Form.DamagedUtf8 ? inline.always(readDamagedUtf8(at)) : <u64>-1;
}

function keyAt(form: Form, at: usize, index: usize): u32 {
  return form === Form.SingleByte ? <u32>load<u8>(at + index) : <u32>load<u16>(2 * index, WINDOW_KEYS);
}

function fromBytes(form: Form, start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  let out = output;
  for (let at = start; at < end; ) {
    const high =
      form === Form.WatchedUtf8
        ? inline.always(leadBits(at))
        : inline.always(windowBits(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
    if (keepsAscii && !high && at + WINDOW <= end) {
      inline.always(copyWindow(at, out));
      at += WINDOW;
      out += WINDOW;
      continue;
    }
    const copiesRest = form === Form.WatchedUtf8 || (keepsAscii && popcnt(high) <= FEW_BYTES);
    if (form === Form.SingleByte && !copiesRest && at + WINDOW <= end) {
      const afterShort = inline.always(putWindowOfBytes(at, out));
      if (afterShort) {
        at += WINDOW;
        out = afterShort;
        continue;
      }
    }
    // The last character to start in the window may not end in it, so it opens the next one.
    const starts = inline.always(characterStarts(form, at));
    const span = min(<usize>(63 - clz(starts)), end - at);
    if (!((starts >> span) & 1)) return stop(at, out, 0, 0);
    let pending = starts & bitsBelow(span);
    if (copiesRest) pending &= high;
    else {
      for (; pending; pending &= pending - 1) {
        const length = inline.always(putPlain(inline.always(keyAt(form, at, <usize>ctz(pending))), out));
        if (!length) break;
        out += length;
      }
    }
    let copied: usize = 0;
    for (; pending; pending &= pending - 1) {
      const index = <usize>ctz(pending);
      if (copiesRest) {
        inline.always(copyWindow(at + copied, out));
        out += index - copied;
      }
      const length = 1 + <usize>ctz(starts >> (index + 1));
      let key = inline.always(keyAt(form, at, index));
      if (form >= Form.ValidUtf8) key = inline.always(wholeUtf8Key(key, at + index, length));
      const written = inline.always(putAny(key, out));
      if (written < 0) return stop(at + index, out, key, length);
      out += written;
      copied = index + length;
    }
    if (copiesRest) {
      inline.always(copyWindow(at + copied, out));
      out += span - copied;
    }
    at += span;
  }
  return stop(end, out, 0, 0);
}

export function fromSingleBytes(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromBytes(Form.SingleByte, start, end, output, keepsAscii));
}

export function fromDoubleBytes(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromBytes(Form.DoubleByte, start, end, output, keepsAscii));
}

export function fromValidUtf8(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromBytes(Form.ValidUtf8, start, end, output, keepsAscii));
}

export function fromDamagedUtf8(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromBytes(Form.DamagedUtf8, start, end, output, keepsAscii));
}

export function fromWatchedUtf8(start: usize, end: usize, output: usize): usize {
  return inline.always(fromBytes(Form.WatchedUtf8, start, end, output, true));
}

function unitsAt(unit: Unit, at: usize): v128 {
  const units = v128.load(at);
  return unit === Unit.BigEndian ? v128.or(i16x8.shl(units, 8), i16x8.shr_u(units, 8)) : units;
}

function fromUtf16(unit: Unit, start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  if ((end - start) & 1) return stop(start, output, 0, 0);
  let out = output;
  for (let at = start; at < end; ) {
    const first = inline.always(unitsAt(unit, at));
    const second = inline.always(unitsAt(unit, at + 16));
    const bits = v128.or(first, second);
    if (keepsAscii && at + 32 <= end && !v128.any_true(i16x8.shr_u(bits, 7))) {
      v128.store(out, i8x16.narrow_i16x8_u(first, second));
      at += 32;
      out += 16;
      continue;
    }
    // From U+0800 on, UTF-8 takes three bytes.
    const mayBeShort = at + 32 <= end && !v128.any_true(i16x8.shr_u(bits, 11));
    const afterShort = mayBeShort ? inline.always(putSixteen(unit, at, out)) : 0;
    if (afterShort) {
      at += 32;
      out = afterShort;
      continue;
    }
    const stretchEnd = min(at + 32, end);
    for (; at < stretchEnd; at += 2) {
      let key = inline.always(unitAt(unit, at));
      const plain = inline.always(putPlain(key, out));
      out += plain;
      if (plain) continue;
      const next = inline.always(unitAt(unit, at + 2));
      const isPair = key >> 10 === 0xd800 >> 10 && next >> 10 === 0xdc00 >> 10;
      if (isPair) key = 0x10000 + ((key & 0x3ff) << 10) + (next & 0x3ff);
      const written = inline.always(putAny(key, out));
      if (written < 0) return stop(at, out, key, isPair ? 4 : 2);
      out += written;
      if (isPair) at += 2;
    }
  }
  return stop(end, out, 0, 0);
}

export function fromUtf16Le(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromUtf16(Unit.LittleEndian, start, end, output, keepsAscii));
}

export function fromUtf16Be(start: usize, end: usize, output: usize, keepsAscii: bool): usize {
  return inline.always(fromUtf16(Unit.BigEndian, start, end, output, keepsAscii));
}

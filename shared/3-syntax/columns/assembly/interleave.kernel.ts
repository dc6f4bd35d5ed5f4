// Makes rows of the lines of several columns. Memory opens with the run's state, and then an entry for each column.
import { splat } from '../../../1-text/wasm/assembly/window';

// The state: the next column, and the end of the output.
const COLUMN: usize = 0;
const OUT: usize = 4;
const ENTRIES: usize = 32;
// An entry: the range of unread bytes, two flags, and counts of lines and of quoted cells.
const ENTRY: usize = 32;
const AT: usize = 0;
const END: usize = 4;
/** The column has no bytes beyond those in its range. */
const LAST: usize = 8;
/** The caller has written this row's cell. */
const WRITTEN: usize = 12;
const LINES: usize = 16;
const QUOTED: usize = 24;

const FULL = -1;
const DONE = -2;
const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;

function hasMore(entries: usize): bool {
  for (let entry = ENTRIES; entry < entries; entry += ENTRY) {
    if (load<u32>(entry, AT) < load<u32>(entry, END) || !load<u32>(entry, LAST) || load<u32>(entry, WRITTEN))
      return true;
  }
  return false;
}

function quote(from: usize, to: usize, start: usize): usize {
  let out = start;
  store<u8>(out++, QUOTE);
  for (let at = from; at < to; at++) {
    const byte = load<u8>(at);
    if (byte === QUOTE) store<u8>(out++, QUOTE);
    store<u8>(out++, byte);
  }
  store<u8>(out++, QUOTE);
  return out;
}

function stop(column: i32, out: usize, reason: i32): i32 {
  store<i32>(COLUMN, column);
  store<u32>(OUT, <u32>out);
  return reason;
}

/**
 * Writes cells until the output has passed `limit` (FULL), no line is left (DONE), or a column holds no whole line,
 * whose index it then returns. `ending` is one or two bytes. It reads and writes up to 16 bytes too far.
 */
export function run(columns: i32, separator: i32, ending: i32, limit: usize): i32 {
  let column = load<i32>(COLUMN);
  let out = <usize>load<u32>(OUT);
  const separators = splat(separator);
  while (out <= limit) {
    if (column === 0 && !inline.always(hasMore(ENTRIES + ENTRY * <usize>columns))) return stop(column, out, DONE);
    const entry = ENTRIES + ENTRY * <usize>column;
    const from = <usize>load<u32>(entry, AT);
    const end = <usize>load<u32>(entry, END);
    const last = load<u32>(entry, LAST);
    if (load<u32>(entry, WRITTEN)) store<u32>(entry, 0, WRITTEN);
    else if (from < end || !last) {
      let at = from;
      let special = 0;
      while (at < end) {
        const bytes = v128.load(at);
        v128.store(out + (at - from), bytes);
        const ends = i8x16.bitmask(v128.or(i8x16.eq(bytes, splat(LF)), i8x16.eq(bytes, splat(CR))));
        const marks = i8x16.bitmask(v128.or(i8x16.eq(bytes, splat(QUOTE)), i8x16.eq(bytes, separators)));
        const length = <i32>min<usize>(<usize>ctz(ends | 0x10000), end - at);
        special |= marks & ((1 << length) - 1);
        at += <usize>length;
        if (length < 16) break;
      }
      const isCr = at < end && load<u8>(at) === CR;
      if (!last && at + <usize>isCr >= end) return stop(column, out, column);
      if (special) {
        out = quote(from, at, out);
        store<f64>(entry, load<f64>(entry, QUOTED) + 1, QUOTED);
      } else out += at - from;
      const isPair = isCr && at + 1 < end && load<u8>(at + 1) === LF;
      store<u32>(entry, <u32>min<usize>(end, at + 1 + <usize>isPair), AT);
      store<f64>(entry, load<f64>(entry, LINES) + 1, LINES);
    }
    if (++column < columns) store<u8>(out++, separator);
    else {
      store<u16>(out, ending);
      out += ending > 0xff ? 2 : 1;
      column = 0;
    }
  }
  return stop(column, out, FULL);
}

// Turns ISO-2022-JP, which zeros follow, into EUC-JP: drops the escapes, and sets the top bit of each byte of a pair.
import { splat } from '../../../1-text/wasm/assembly/window';

const ESC = 0x1b;
/** What follows ESC, the first byte lowest. */
const TO_ASCII = 0x4228;
const TO_PAIRS = 0x4224;
const TO_PAIRS_OF_1978 = 0x4024;

/** One bit for each byte that is not part of a character in the current set. */
function stops(bytes: v128, inPairs: bool): i32 {
  if (inPairs) return i8x16.bitmask(v128.or(i8x16.le_s(bytes, splat(0x20)), i8x16.eq(bytes, splat(0x7f))));
  const isShift = i8x16.eq(v128.or(bytes, splat(1)), splat(0x0f));
  return i8x16.bitmask(v128.or(bytes, v128.or(isShift, i8x16.eq(bytes, splat(ESC)))));
}

/** Returns the end of the output, or 0 if the input has any other set or anything malformed. */
export function unshift(start: usize, end: usize, output: usize, startsInPairs: bool): usize {
  let out = output;
  let inPairs = startsInPairs;
  for (let at = start; at < end; at += 3) {
    const runStart = at;
    for (let length: usize = 16; length === 16; ) {
      const bytes = v128.load(at);
      length = min(<usize>ctz(inline.always(stops(bytes, inPairs)) | 0x10000), end - at);
      v128.store(out, v128.or(bytes, splat(inPairs ? 0x80 : 0)));
      at += length;
      out += length;
    }
    if (inPairs && (at - runStart) & 1) return 0;
    if (at === end) break;
    const set = load<u16>(at, 1);
    inPairs = set === TO_PAIRS || set === TO_PAIRS_OF_1978;
    if (load<u8>(at) !== ESC || !(inPairs || set === TO_ASCII)) return 0;
  }
  return out;
}

// Rewrites line ends in text whose bytes 0A and 0D are LF and CR wherever they stand.
import { bitsBelow, copyWindow, splat, WINDOW, windowBits } from '../../../1-text/wasm/assembly/window';

const LF = 0x0a;
const CR = 0x0d;
const NEL_LEAD = 0xc2;
/** Pairs of bytes, the first in the low half. */
const CR_LF: u32 = 0x0a0d;
const NEL: u32 = 0x85c2;

export let changed: u32 = 0;

function mayEndLine(at: usize, third: v128): v128 {
  const bytes = v128.load(at);
  return v128.or(v128.or(i8x16.eq(bytes, splat(LF)), i8x16.eq(bytes, splat(CR))), i8x16.eq(bytes, third));
}

/** Zeros follow `end`. `eol` is one or two bytes; `withNel` needs UTF-8. Returns the end of the output. */
export function rewrite(start: usize, end: usize, output: usize, eol: u32, withNel: bool): usize {
  const third = splat(withNel ? NEL_LEAD : LF);
  const eolLength: usize = eol > 0xff ? 2 : 1;
  let out = output;
  let count: u32 = 0;
  for (let at = start; at < end; ) {
    const span = min(WINDOW - 1, end - at);
    const a = inline.always(mayEndLine(at, third));
    const b = inline.always(mayEndLine(at + 16, third));
    const c = inline.always(mayEndLine(at + 32, third));
    const d = inline.always(mayEndLine(at + 48, third));
    let copied: usize = 0;
    for (let found = inline.always(windowBits(a, b, c, d)) & bitsBelow(span); found; found &= found - 1) {
      const index = <usize>ctz(found);
      const pair: u32 = load<u16>(at + index);
      if (index < copied || ((pair & 0xff) === NEL_LEAD && pair !== NEL)) continue;
      const isPair = pair === CR_LF || pair === NEL;
      inline.always(copyWindow(at + copied, out));
      out += index - copied;
      store<u16>(out, eol);
      out += eolLength;
      count += <u32>((isPair ? pair : pair & 0xff) !== eol);
      copied = index + (isPair ? 2 : 1);
    }
    const done = max(span, copied);
    inline.always(copyWindow(at + copied, out));
    out += done - copied;
    at += done;
  }
  changed = count;
  return out;
}

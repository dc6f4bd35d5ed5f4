// Finds the bytes that tell detection something. The input has a zero before it and zeros after it.

import { splat, WINDOW, windowBits } from '../../../1-text/wasm/assembly/window';
import { leadBits } from './readers';

export { LEADS } from './table';

/** The lanes where a run of bytes above ASCII opens as UTF-8 does. */
function opensAsUtf8(at: usize): v128 {
  const followsAscii = i8x16.ge_s(v128.load(at - 1), splat(0));
  const isLead = i8x16.le_u(i8x16.sub(v128.load(at), splat(0xc2)), splat(0xf4 - 0xc2));
  return v128.and(v128.and(followsAscii, isLead), i8x16.lt_s(v128.load(at, 1), splat(0xc0)));
}

/** The first byte that is one of LEADS or opens such a run, or `end`. */
export function find(start: usize, end: usize): usize {
  for (let at = start; at < end; at += WINDOW) {
    const openings = inline.always(
      windowBits(
        inline.always(opensAsUtf8(at)),
        inline.always(opensAsUtf8(at + 16)),
        inline.always(opensAsUtf8(at + 32)),
        inline.always(opensAsUtf8(at + 48)),
      ),
    );
    const found = openings | inline.always(leadBits(at));
    if (found) return at + <usize>ctz(found);
  }
  return end;
}

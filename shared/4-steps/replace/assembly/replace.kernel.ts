// Replaces one string of bytes by another. The sought one is at the start of memory, and its replacement after it.
import { splat } from '../../../1-text/wasm/assembly/window';

export let changes: u32 = 0;

function matchesAt(at: usize, length: usize): bool {
  for (let index: usize = 1; index < length; index++) if (load<u8>(at + index) !== load<u8>(index)) return false;
  return true;
}

/** Returns the end of the output. */
export function replace(start: usize, end: usize, output: usize, length: usize, replacementLength: usize): usize {
  const first = splat(load<u8>(0));
  const last = splat(load<u8>(length - 1));
  let at = start;
  let to = output;
  let count: u32 = 0;
  while (at + length <= end) {
    const bytes = v128.load(at);
    v128.store(to, bytes);
    const candidates = i8x16.bitmask(v128.and(i8x16.eq(bytes, first), i8x16.eq(v128.load(at + length - 1), last)));
    const passed = min<usize>(ctz(candidates | 0x10000), end - at);
    at += passed;
    to += passed;
    if (candidates === 0 || at + length > end) continue;
    if (matchesAt(at, length)) {
      for (let index: usize = 0; index < replacementLength; index += 16)
        v128.store(to + index, v128.load(length + index));
      at += length;
      to += replacementLength;
      count++;
    } else {
      at++;
      to++;
    }
  }
  memory.copy(to, at, end - at);
  changes = count;
  return to + (end - at);
}

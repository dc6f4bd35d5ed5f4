// Finds pairs of neighbouring bytes that have not been seen. Memory opens with a flag for each pair, set while it is new.

/** Where the first new pair starts that has a byte above ASCII, or `end`. It reads up to 17 bytes past the end. */
export function find(start: usize, end: usize): usize {
  for (let at = start; at < end; at += 16) {
    let pairs = i8x16.bitmask(v128.or(v128.load(at), v128.load(at, 1)));
    if (pairs === 0xffff && !inline.always(anyOfEight(at) | anyOfEight(at + 8))) continue;
    for (; pairs; pairs &= pairs - 1) {
      const pair = at + ctz(pairs);
      if (load<u8>(load<u16>(pair))) return min(pair, end);
    }
  }
  return end;
}

function anyOfFour(at: usize): u32 {
  const firstTwo = load<u8>(load<u16>(at)) | load<u8>(load<u16>(at, 1));
  return firstTwo | load<u8>(load<u16>(at, 2)) | load<u8>(load<u16>(at, 3));
}

function anyOfEight(at: usize): u32 {
  return inline.always(anyOfFour(at)) | inline.always(anyOfFour(at + 4));
}

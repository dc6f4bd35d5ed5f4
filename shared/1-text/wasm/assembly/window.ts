// The kernels look at 64 bytes at a time, as one bit a byte. They read and write up to two windows past the end.

export const WINDOW: usize = 64;

export function splat(byte: i32): v128 {
  return i8x16.splat(<i8>byte);
}

/** The top bit of each byte of four vectors. */
export function windowBits(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | ((<u64>high) << 32);
}

/** The lowest `count` bits, up to 63. */
export function bitsBelow(count: usize): u64 {
  return ((<u64>1) << (<u64>count)) - 1;
}

/** Copying too much and writing over it later is faster than finding out how much to copy. */
export function copyWindow(from: usize, to: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
  v128.store(to, v128.load(from, 32), 32);
  v128.store(to, v128.load(from, 48), 48);
}

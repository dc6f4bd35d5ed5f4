// Counts line ends and notable characters in valid UTF-8. The caller lays out the memory.

function add(counts: usize, index: u32, amount: u32): void {
  const cell = counts + ((<usize>index) << 2);
  store<u32>(cell, load<u32>(cell) + amount);
}

function equal(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

function codePointAt(at: usize): u32 {
  const lead: u32 = load<u8>(at);
  if (lead < 0x80) return lead;
  const second: u32 = load<u8>(at, 1) & 0x3f;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | second;
  return ((lead & 0x0f) << 12) | (second << 6) | (load<u8>(at, 2) & 0x3f);
}

function between(bytes: v128, first: i32, last: i32): v128 {
  return i8x16.le_u(i8x16.sub(bytes, i8x16.splat(<i8>first)), i8x16.splat(<i8>(last - first)));
}

/** Where a character may start that the table has a type for. Guillemets, dashes and curly quotes are ruled out. */
function notable(bytes: v128, second: v128, third: v128): v128 {
  const controls = v128.andnot(v128.or(between(bytes, 0, 0x1f), equal(bytes, 0x7f)), equal(bytes, 0x09));
  const latin = v128.and(equal(bytes, 0xc2), v128.or(between(second, 0x80, 0xa0), equal(second, 0xad)));
  const arabic = v128.and(equal(bytes, 0xd8), equal(second, 0x9c));
  const punctuation = v128.andnot(equal(bytes, 0xe2), between(third, 0x90, 0x9f));
  const specials = v128.andnot(equal(bytes, 0xef), between(second, 0xbc, 0xbe));
  return v128.or(v128.or(controls, latin), v128.or(arabic, v128.or(punctuation, specials)));
}

/**
 * Adds each character to the cell of `counts` that `types` names for it, and the LFs, CRs and CR LF pairs to the
 * three cells from `lineEnds` on. Looks up to 18 bytes past `end`.
 */
export function count(start: usize, end: usize, types: usize, counts: usize, lineEnds: usize): void {
  let lineFeeds: u32 = 0;
  let returns: u32 = 0;
  let pairs: u32 = 0;
  for (let at = start; at < end; at += 16) {
    const bytes = v128.load(at);
    const next = v128.load(at, 1);
    const inside: i32 = end - at >= 16 ? 0xffff : (1 << (<i32>(end - at))) - 1;
    let found = i8x16.bitmask(notable(bytes, next, v128.load(at, 2))) & inside;
    const lf = i8x16.bitmask(equal(bytes, 0x0a)) & inside;
    const cr = i8x16.bitmask(equal(bytes, 0x0d)) & inside;
    lineFeeds += popcnt(lf);
    returns += popcnt(cr);
    pairs += popcnt(cr & i8x16.bitmask(equal(next, 0x0a)));
    for (found &= ~(lf | cr); found !== 0; found &= found - 1) {
      add(counts, load<u8>(types + codePointAt(at + ctz(found))), 1);
    }
  }
  add(lineEnds, 0, lineFeeds);
  add(lineEnds, 1, returns);
  add(lineEnds, 2, pairs);
}

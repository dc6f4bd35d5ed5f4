// Turns bytes into UTF-8, each segment by the table of its own set.

/** 4 bytes for each byte and each pair: up to three of output, then their number. 0 if it is not known yet. */
export const TABLE_SIZE: usize = 4 * 0x10000;
/** The entry of a byte that opens a pair. */
export const OPENS_PAIR: u32 = 1;

/** Where `convert` stopped, and where it goes on. */
export let input: usize = 0;
export let output: usize = 0;
export let segment: usize = 0;

/**
 * A segment is 8 bytes: the address of its end, and that of its table, or -1 to copy it. Returns 0 when it is done,
 * or the byte or pair at `input` that has no entry, or -1 for half a pair. Writes up to 16 bytes too many.
 */
export function convert(segmentsEnd: usize): i32 {
  let at = input;
  let out = output;
  for (; segment < segmentsEnd; segment += 8) {
    const end = <usize>load<u32>(segment);
    const table = load<i32>(segment, 4);
    while (at < end) {
      const bytes = v128.load(at);
      const plain = min<usize>(table < 0 ? 16 : ctz(i8x16.bitmask(bytes) | 0x10000), end - at);
      v128.store(out, bytes);
      at += plain;
      out += plain;
      if (table < 0) continue;
      while (at < end && load<i8>(at) < 0) {
        let key: u32 = load<u8>(at);
        let entry = load<u32>(table + 4 * key);
        if (entry === OPENS_PAIR) {
          if (at + 1 === end) return -1;
          key = (key << 8) | load<u8>(at, 1);
          entry = load<u32>(table + 4 * key);
        }
        if (!entry) {
          input = at;
          output = out;
          return key;
        }
        store<u32>(out, entry);
        out += entry >> 24;
        at += key > 0xff ? 2 : 1;
      }
    }
  }
  output = out;
  return 0;
}

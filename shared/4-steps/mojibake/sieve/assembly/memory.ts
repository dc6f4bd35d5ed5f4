// The tables at the start of the sieve's memory, which ../sieve-kernel.ts fills.

/** For each UTF-16 unit, two bytes: its kind (0 until it is looked up) and its marks. */
export const CHARACTERS: usize = 0x1000;
/** The weights of pairs of kinds, 32 to a row. */
export const WEIGHTS: usize = CHARACTERS + 0x20000;
/** For each UTF-16 unit, its byte in the encoding that the text was read in, or 0. */
export const BYTES: usize = WEIGHTS + 0x400;
/** For each byte or pair of bytes, its UTF-16 unit in the legacy encoding that the text was written in, or 0. */
export const UNITS: usize = BYTES + 0x10000;
/** For each byte of that encoding, whether its character is one of the shortcut's telltales. */
export const TELLTALES: usize = UNITS + 0x20000;
/** Two places for a line, or a piece of a long one, on its way through a chain. */
export const FIRST_SCRATCH: usize = TELLTALES + 0x100;
export const SECOND_SCRATCH: usize = FIRST_SCRATCH + 0x8000;
/** The standings of words: a hash table of addresses, and the entries that they point to. */
export const SLOT_COUNT: usize = 0x80000;
export const SLOTS: usize = SECOND_SCRATCH + 0x8000;
export const ENTRIES: usize = SLOTS + SLOT_COUNT * 4;
export const ENTRIES_END: usize = ENTRIES + 0x800000;
export const INPUT: usize = ENTRIES_END;

/** The UTF-16 unit of the UTF-8 character at `at`; any surrogate for one beyond the BMP. */
export function unitAt(at: usize): u32 {
  const word = load<u32>(at);
  const lead = word & 0xff;
  const two = ((word & 0x1f) << 6) | ((word >> 8) & 0x3f);
  const three = (two << 6) | ((word >> 16) & 0x3f);
  return select<u32>(lead, select<u32>(two, select<u32>(three, 0xd800, lead < 0xf0), lead < 0xe0), lead < 0x80);
}

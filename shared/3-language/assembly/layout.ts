// The kernel's memory. The text lies after the model, where its caller puts it.

/** Room for this many languages. Unless a comment says otherwise, each has 16 bits. */
export const LANES: usize = 64;
/** The word, with an EDGE on either side. */
export const SYMBOLS: usize = 1024;
/** What a word pays, in steps, for being of that language in a text of another. */
export const FOREIGN: usize = SYMBOLS + 256;
export const WORD: usize = FOREIGN + 2 * LANES;
/** 32 bits a language, twice: the sums of the words beyond ASCII, and of the ASCII words. */
export const SUMS: usize = WORD + 2 * LANES;
/** A 64-bit float for each language: what it starts behind by, in steps. */
export const FEES: usize = SUMS + 8 * LANES;
/** Pairs of a hash and what was found for it, by the hash's top bits: a bucket is a dozen entries to walk through. */
export const RECENT: usize = 4096;
export const RECENT_BITS: u32 = 15;
/** 32 bits for each UTF-16 unit, once its caller has classified it: its case in the high half, and its small form. */
export const CASES: usize = RECENT + (8 << RECENT_BITS);
/** The weights of n-grams that many languages have, spread out at their first use. */
export const ROWS: usize = CASES + 4 * 0x10000;
export const MOST_ROWS: usize = 8192;
export const MODEL: usize = ROWS + MOST_ROWS * 2 * LANES;

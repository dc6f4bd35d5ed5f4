// What the trainer in build/language and the scorer agree on.
//
// The model is one n-gram model for each language, over the symbols of a word between two EDGEs. Back-off is folded
// into the weights, so a word's cost in a language is the plain sum of that language's weights for its n-grams.
// The bytes: a cost for each UTF-16 unit; the offsets of the hash buckets; then the buckets' entries, each a 16-bit
// fingerprint, a count, and that many pairs of language and weight.

export const ORDER = 4;
export const STEPS_PER_BIT = 4;
export const BUCKETS = 2 ** 14;
export const DIRECTORY_START = 0x10000;
export const ENTRIES_START = DIRECTORY_START + 4 * (BUCKETS + 1);

/** What a language pays, in bits, on top of a character's own cost, for a character that it does not use. */
export const ESCAPE_COST = 9;
/** Set in a character's cost if no language models it and it is at home after a character of its own block. */
export const FOLLOWER = 0x80;

export const EDGE = 0x20;
/** Stands for the characters beyond the BMP that are no emoji. */
export const ASTRAL = 0xdb00;

/** Hashes an n-gram from its last symbol backwards, starting from 0. */
export function extendHash(hash: number, symbol: number): number {
  const mixed = Math.imul(hash ^ (symbol + 0x9e3779b9), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
}

export function bucketOf(hash: number): number {
  return hash >>> 18;
}

export function fingerprintOf(hash: number): number {
  return (hash >>> 2) & 0xffff;
}

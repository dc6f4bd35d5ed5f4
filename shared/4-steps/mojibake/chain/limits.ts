/** How many mistakes a chain can have. */
export const DEEPEST = 3;
/** How many chains a plan can have. */
export const MOST_CHAINS = 32;
/** As many as a single-byte set has beyond ASCII. */
export const MOST_TELLTALES = 128;

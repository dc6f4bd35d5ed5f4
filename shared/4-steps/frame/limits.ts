export const MAX_PATTERN_LENGTH = 4096;
export const MAX_EDIT_LENGTH = 1024 * 1024;
export const MAX_STEPS = 10_000;
/** The most bytes that one `edit` or `typed` step replaces, so that any window of the file sees it whole. */
export const MAX_TYPED_OVER = 16_384;

export const MAX_PATTERN_LENGTH = 4096;
export const MAX_EDIT_LENGTH = 1024 * 1024;
/** The most bytes that one `edit` step replaces, so that any window of the file sees it whole. */
export const MAX_TYPED_OVER = 16_384;

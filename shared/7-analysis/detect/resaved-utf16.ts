const WESTERN = /^[\0-\u02dc\u2013-\u2122]*$/;

/**
 * Whether a file starts like UTF-16 that was read as Western bytes and saved as UTF-8. Its NULs make it look like
 * UTF-16 still, but each byte beyond ASCII has become two or three, so it is UTF-8 that needs a repair.
 */
export function isResavedUtf16(head: Uint8Array): boolean {
  if (!head.includes(0)) return false;
  const text = new TextDecoder().decode(head, { stream: true });
  if (!WESTERN.test(text) || text.includes('\0\0\0')) return false;
  // Where UTF-16 was appended to UTF-8, the lines beyond ASCII have no NUL, not even as half of their line end.
  const lines = text.match(/[^\n]*(?:\n\0?|$)/g)?.filter((line) => /[^\0-\x7f]/.test(line)) ?? [];
  return lines.length > 0 && 2 * lines.filter((line) => line.includes('\0')).length > lines.length;
}

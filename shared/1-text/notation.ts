/** `U+00E9` */
export function codePointLabel(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** `C3` */
export function hexByte(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** `C3 A9` */
export function hexBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, hexByte).join(' ');
}

/** Reads pairs of hex digits, with or without spaces, commas, `0x` or `\x`. Undefined if it is anything else. */
export function parseHexBytes(text: string): Uint8Array | undefined {
  const groups = text.split(/0x|\\x|[\s,]/i);
  if (!groups.every((group) => group.length % 2 === 0 && /^[0-9a-f]*$/i.test(group))) return undefined;
  return Uint8Array.from(groups.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** `1 place`, `1,200 places` */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  // toLocaleString would load the locale data, which a small command-line job has no time for.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? singular : plural}`;
}

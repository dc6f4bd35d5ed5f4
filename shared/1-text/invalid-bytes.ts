// Decoders never yield lone surrogates as text, so those are free to carry undecodable bytes through the
// pipeline: one marker a byte. Read the text by code points (codePointAt, the `u` flag) to tell them from pairs.

const FIRST_BYTE = 0xdc00;
const FURTHER_BYTE = 0xdd00;

/** The marker for one byte of a malformed sequence; `first` is set on the byte that opens the sequence. */
export function invalidMarker(byte: number, first: boolean): number {
  return (first ? FIRST_BYTE : FURTHER_BYTE) + byte;
}

export function isInvalidMarker(codePoint: number): boolean {
  return codePoint >= FIRST_BYTE && codePoint <= FURTHER_BYTE + 0xff;
}

export function opensInvalidSequence(codePoint: number): boolean {
  return codePoint >= FIRST_BYTE && codePoint < FURTHER_BYTE;
}

export function markedBytes(markers: string): number[] {
  return Array.from(markers, (marker) => marker.charCodeAt(0) & 0xff);
}

/** Matches each malformed sequence. It is global: use it with replace and matchAll only. */
export const INVALID_SEQUENCES = /[\udc00-\uddff][\udd00-\uddff]*/gu;

export function hasInvalid(text: string): boolean {
  return text.search(INVALID_SEQUENCES) >= 0;
}

/** The text as other programs show it: one U+FFFD for each malformed sequence. */
export function showInvalid(text: string): string {
  return text.replace(INVALID_SEQUENCES, '\ufffd');
}

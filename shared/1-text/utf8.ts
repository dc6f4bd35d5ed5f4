import { isUtf8 } from 'node:buffer';

/** How many bytes the sequence has that `lead` opens, or 0 if it opens none of two or more. */
export function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed UTF-8 sequence of two or more bytes at `at`, or 0. */
export function wellFormedLength(bytes: Uint8Array, at: number, end: number = bytes.length): number {
  const lead = bytes[at];
  const length = sequenceLength(lead);
  if (length === 0 || at + length > end) return 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  for (let index = 2; index < length; index++) if (!isContinuation(bytes[at + index])) return 0;
  return length;
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The UTF-16 units of whole characters. Without a branch, which would be guessed wrong at every other byte. */
export function countUnits(utf8: Uint8Array, from: number, to: number): number {
  let units = to - from;
  for (let at = from; at < to; at++) units += ((utf8[at] + 0x10) >> 8) - ((utf8[at] >> 7) & ~(utf8[at] >> 6) & 1);
  return units;
}

/** How many characters beyond ASCII a range holds, or -1 if it is not UTF-8. */
export function countSequences(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] < 0x80) continue;
    const length = wellFormedLength(bytes, at, end);
    if (length === 0) return -1;
    at += length - 1;
    count++;
  }
  return count;
}

/** The length of `bytes` without a last character that is cut short. */
export function wholeLength(bytes: Uint8Array): number {
  for (let held = 1; held <= Math.min(3, bytes.length); held++) {
    const byte = bytes[bytes.length - held];
    if (isContinuation(byte)) continue;
    return held < sequenceLength(byte) ? bytes.length - held : bytes.length;
  }
  return bytes.length;
}

/** Bytes from the middle of a text, without a character that is cut at either end. */
export function wholeCharacters(bytes: Uint8Array): Uint8Array {
  const start = bytes.subarray(0, 4).findIndex((byte) => !isContinuation(byte));
  return bytes.subarray(Math.max(0, start), wholeLength(bytes));
}

export function isUtf8Within(bytes: Uint8Array): boolean {
  return isUtf8(wholeCharacters(bytes));
}

/** Where the well-formed start of a range ends. */
export function validPrefixEnd(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end) {
    const length = bytes[at] < 0x80 ? 1 : wellFormedLength(bytes, at, end);
    if (length === 0) break;
    at += length;
  }
  return at;
}

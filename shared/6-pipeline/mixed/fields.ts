import { isSeparator } from './blocks';

const BAR = 0x7c;

/** Punctuation that may part two fields. A space, an apostrophe, a hyphen and a full stop stand inside them. */
export function endsField(byte: number): boolean {
  return isSeparator(byte) && byte !== 0x20 && byte !== 0x27 && byte !== 0x2d && byte !== 0x2e;
}

const MAY_END_FIELD = new Uint8Array(256).map((_, byte) => Number(endsField(byte) || byte === BAR));

function followsFirstByte(bytes: Uint8Array, floor: number, at: number): boolean {
  let start = at;
  while (start > floor && bytes[start - 1] >= 0x80) start--;
  return (at - start) % 2 === 1;
}

/** Reports each field that has bytes beyond ASCII. With `doubleByte`, a bar that may end a character parts nothing. */
export function forEachField(
  bytes: Uint8Array,
  start: number,
  end: number,
  doubleByte: boolean,
  onField: (start: number, end: number) => void,
): void {
  let from = start;
  let widest = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    widest |= byte;
    if (MAY_END_FIELD[byte] === 0 || (byte === BAR && doubleByte && followsFirstByte(bytes, from, at))) continue;
    if (widest >= 0x80) onField(from, at);
    from = at + 1;
    widest = 0;
  }
  if (widest >= 0x80) onField(from, end);
}

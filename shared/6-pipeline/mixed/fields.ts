import { isSeparator } from './blocks';

const BAR = 0x7c;

/** Punctuation that may part two fields. A space, an apostrophe, a hyphen and a full stop stand inside them. */
export function endsField(byte: number): boolean {
  return isSeparator(byte) && byte !== 0x20 && byte !== 0x27 && byte !== 0x2d && byte !== 0x2e;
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
  let run = 0;
  let beyondAscii = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0x80) {
      run++;
      beyondAscii = true;
      continue;
    }
    if (endsField(byte) || (byte === BAR && !(doubleByte && run % 2 === 1))) {
      if (beyondAscii) onField(from, at);
      from = at + 1;
      beyondAscii = false;
    }
    run = 0;
  }
  if (beyondAscii) onField(from, end);
}

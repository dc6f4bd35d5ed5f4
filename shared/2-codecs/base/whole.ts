// Decoding and encoding in one call, for text that is all at hand.
import type { Codec } from './codec';
import { ScanningDecoder } from './scanner';

const START = { offset: 0, state: 0 };

/** Invalid bytes become markers; a BOM is kept. */
export function decodeAll(codec: Codec, bytes: Uint8Array): string {
  const decoder = codec.createDecoder(START);
  return decoder instanceof ScanningDecoder ? decoder.wholeText(bytes) : decoder.decode(bytes, true).text;
}

/** Undefined if the encoding lacks a character of the text. A character that it has a variant of counts as held. */
export function encodeAll(codec: Codec, text: string): Uint8Array | undefined {
  if (codec.decodeOnly) return undefined;
  let whole = true;
  const bytes = codec.createEncoder().encode(text, true, {
    unmappable() {
      whole = false;
      return '';
    },
    variant() {},
  });
  return whole ? bytes : undefined;
}

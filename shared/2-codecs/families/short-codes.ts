// Small sets in which some characters take two bytes, and a byte that opens such a code may also stand alone.

import { Buffer } from 'node:buffer';
import { once } from '../../1-text/once';
import type { EncodeHooks, Encoder, ListedCode } from '../base/codec';
import { anchorAfter, type Implementation, type Scanner } from '../base/scanner';

/** The first `count` bytes, as themselves. */
export function ownCodes(count: number): ListedCode[] {
  return Array.from({ length: count }, (_, byte) => String.fromCharCode(byte)).map((text) => ({ text, bytes: text }));
}

/** A code for each character of `row`, from the byte `first` on. A space leaves a gap. */
export function rowOfCodes(first: number, row: string): ListedCode[] {
  return [...row].flatMap((text, index) => (text === ' ' ? [] : [{ text, bytes: String.fromCharCode(first + index) }]));
}

const NONE = -1;

function scannerOf(codes: ListedCode[]): Scanner {
  const singles = new Int32Array(256).fill(NONE);
  const pairs: (Map<number, number> | undefined)[] = [];
  for (const { text, bytes } of codes) {
    const first = bytes.charCodeAt(0);
    if (bytes.length === 1) singles[first] = text.charCodeAt(0);
    else pairs[first] = (pairs[first] ?? new Map()).set(bytes.charCodeAt(1), text.charCodeAt(0));
  }
  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const seconds = pairs[bytes[at]];
        if (seconds && at + 1 === bytes.length && !final) break;
        const paired = seconds?.get(bytes[at + 1]);
        const unit = paired ?? singles[bytes[at]];
        const end = at + (paired === undefined ? 1 : 2);
        if (unit === NONE) sink.invalid(bytes, at, end);
        else sink.unit(unit, at, end);
        at = end;
      }
      return at;
    },
    anchor: (bytes) => anchorAfter(bytes, (byte) => !pairs[byte]),
  };
}

/** For a small set, given how it spells a text. Both take one byte to a unit. */
export function encoderOfSpelling(spell: (text: string, hooks: EncodeHooks) => string): Encoder {
  return { encode: (text, _final, hooks) => new Uint8Array(Buffer.from(spell(text, hooks), 'latin1')) };
}

/** Of several codes for one character, the first is written. */
export function bytesByText(codes: ListedCode[]): Map<string, string> {
  return new Map([...codes].reverse().map(({ text, bytes }) => [text, bytes]));
}

/** Each code is one or two bytes, and its text one unit. `variants` maps a character that is lacking to a like one. */
export function shortCodeSet(list: () => ListedCode[], variants: Record<string, string> = {}): Implementation {
  const listCodes = once(list);
  const book = once(() => bytesByText(listCodes()));
  const spell = (text: string, hooks?: EncodeHooks): string =>
    text.replace(/./gsu, (character: string, index: number) => {
      const bytes = book().get(character);
      if (bytes !== undefined) return bytes;
      if (!hooks) throw new Error('A stand-in holds a character that the encoding lacks.');
      const codePoint = character.codePointAt(0) as number;
      const variant: string | undefined = variants[character];
      if (variant) hooks.variant(index, codePoint, variant);
      return spell(variant ?? hooks.unmappable(index, codePoint));
    });
  return { scanner: () => scannerOf(listCodes()), createEncoder: () => encoderOfSpelling(spell), listCodes };
}

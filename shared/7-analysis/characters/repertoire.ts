// Every code of a set, found by asking its decoder, so that a table can never disagree with a conversion.
import { Buffer } from 'node:buffer';
import { hasInvalid } from '../../1-text/invalid-bytes';
import { range } from '../../1-text/range';
import type { Codec, ListedCode } from '../../2-codecs/base/codec';
import { decodeAll, encodeAll } from '../../2-codecs/base/whole';
import { isAssigned } from './names';
import type { Order } from './table';

export type Code = ListedCode;

const BLOCK = 0x800;
const LONGEST_CODE = 4;

export function holdsAllUnicode({ group, name }: Codec): boolean {
  return group === 'Unicode' || name === 'gb18030';
}

/** The codes that can be read in one state, and the shifts that lead from it to others. */
function explore(codec: Codec, state: number): { codes: Code[]; shifts: Map<number, string> } {
  const codes: Code[] = [];
  const shifts = new Map<number, string>();
  // GBK reads the four-byte codes of GB18030, as browsers do, but they are no part of it.
  const longest = codec.name.startsWith('gb') ? 2 : LONGEST_CODE;
  const extend = (prefix: number[]): void => {
    const bytes = Uint8Array.of(...prefix, 0);
    for (let byte = 0; byte < 256; byte++) {
      bytes[prefix.length] = byte;
      const decoder = codec.createDecoder({ offset: 0, state });
      const { text } = decoder.decode(bytes, false);
      const after = decoder.resumePoint();
      if (after.offset === 0 && bytes.length < longest) extend([...bytes]);
      if (after.offset < bytes.length || hasInvalid(text)) continue;
      // Of two shifts to one set, the later in byte order is the newer, which is the one written.
      if (text === '') shifts.set(after.state, String.fromCharCode(...bytes));
      else codes.push({ text, bytes: String.fromCharCode(...bytes) });
    }
  };
  extend([]);
  return { codes, shifts };
}

function exploredCodes(codec: Codec): Code[] {
  const { codes, shifts } = explore(codec, 0);
  const seen = new Set(codes.map(({ text, bytes }) => text + bytes));
  for (const [state, shift] of shifts) {
    if (state === 0) continue;
    for (const { text, bytes } of explore(codec, state).codes) {
      if (!seen.has(text + bytes)) codes.push({ text, bytes: shift + bytes });
    }
  }
  return codes;
}

/** A font's glyphs, each as it reads by itself. */
function glyphCodes(codec: Codec): Code[] {
  const places =
    codec.name === 'zawgyi'
      ? range(0x1000, 0x109f).map((unit) => Buffer.from(String.fromCharCode(unit)))
      : range(0, 0xff).map((byte) => Buffer.of(byte));
  return places
    .map((bytes) => ({ text: decodeAll(codec, bytes), bytes: bytes.toString('latin1') }))
    .filter(({ text }) => !hasInvalid(text));
}

function writtenCodes(codec: Codec, characters: string[]): Code[] {
  const spelled = (text: string): Buffer => Buffer.from(encodeAll(codec, text) ?? []);
  const whole = codec.family === 'stateful' ? undefined : spelled(characters.join(''));
  const mapped = whole && codec.createDecoder({ offset: 0, state: 0 }).decode(whole, true);
  if (whole && mapped?.text === characters.join('')) {
    // A block lies in one plane, so its characters are all as long as each other.
    return characters.map((text, index) => ({
      text,
      bytes: whole.toString('latin1', mapped.starts[index * text.length], mapped.ends[index * text.length]),
    }));
  }
  return characters.flatMap((text) => {
    const bytes = spelled(text);
    return decodeAll(codec, bytes) === text ? [{ text, bytes: bytes.toString('latin1') }] : [];
  });
}

/** For a set that has all of Unicode: its codes in the order of their code points, one for each character. */
export function* unicodeCodes(codec: Codec, assignedOnly: boolean): Generator<Code> {
  for (let first = 0; first < 0x110000; first += BLOCK) {
    if (first === 0xd800) continue;
    const characters: string[] = [];
    for (let codePoint = first; codePoint < first + BLOCK; codePoint++) {
      if (!assignedOnly || isAssigned(codePoint)) characters.push(String.fromCodePoint(codePoint));
    }
    yield* writtenCodes(codec, characters);
  }
}

export const byBytes = (a: Code, b: Code): number => (a.bytes < b.bytes ? -1 : a.bytes > b.bytes ? 1 : 0);

/** Comparing the strings would put characters beyond the BMP before U+E000. */
export function byCodePoint(a: Code, b: Code): number {
  const apart = (a.text.codePointAt(0) as number) - (b.text.codePointAt(0) as number);
  return apart || (a.text < b.text ? -1 : a.text > b.text ? 1 : 0);
}

/** A character that the set spells in two ways is listed twice. */
export function codesOf(codec: Codec, order: Order, assignedOnly: boolean): Code[] {
  const codes = holdsAllUnicode(codec)
    ? [...unicodeCodes(codec, assignedOnly)]
    : codec.decodeOnly
      ? glyphCodes(codec)
      : [...(codec.listCodes?.() ?? exploredCodes(codec))];
  codes.sort(byBytes);
  return order === 'bytes' ? codes : codes.sort(byCodePoint);
}

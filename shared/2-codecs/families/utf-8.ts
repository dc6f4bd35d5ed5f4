// UTF-8; CESU-8, which spells a character beyond the BMP as its two surrogates of three bytes each; and Java's
// modified UTF-8, which is CESU-8 with C0 80 for U+0000.

import { Buffer, isUtf8 } from 'node:buffer';
import { isContinuation, sequenceLength } from '../../1-text/utf8';
import type { ResumePoint } from '../base/codec';
import type { Scanner, TextSink } from '../base/scanner';

/** How many bytes from `at` on are the start of a well-formed sequence of `needed` bytes; at least 1. */
function fittingBytes(bytes: Uint8Array, at: number, needed: number, surrogates: boolean): number {
  const lead = bytes[at];
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed && !surrogates ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let count = 1;
  while (count < needed && at + count < bytes.length && bytes[at + count] >= lowest && bytes[at + count] <= highest) {
    count++;
    lowest = 0x80;
    highest = 0xbf;
  }
  return count;
}

function codePointOf(bytes: Uint8Array, at: number, length: number): number {
  let codePoint = bytes[at] & (0xff >> (length + 1));
  for (let next = 1; next < length; next++) codePoint = (codePoint << 6) | (bytes[at + next] & 0x3f);
  return codePoint;
}

/** Takes a CESU-8 surrogate and, if it is the first of a pair, the second. Returns 0 if it must see more bytes. */
function scanSurrogates(bytes: Uint8Array, at: number, final: boolean, sink: TextSink): number {
  const first = codePointOf(bytes, at, 3);
  const rest = bytes.subarray(at + 3, at + 6);
  const mayPair =
    first < 0xdc00 && rest.every((byte, index) => byte >= [0xed, 0xb0, 0x80][index] && byte <= (index ? 0xbf : 0xed));
  if (mayPair && rest.length === 3) {
    sink.unit(first, at, at + 6);
    sink.unit(codePointOf(rest, 0, 3), at, at + 6);
    return 6;
  }
  if (mayPair && !final) return 0;
  sink.invalid(bytes, at, at + 3);
  return 3;
}

function scan(bytes: Uint8Array, final: boolean, sink: TextSink, cesu: boolean, modified = false): number {
  const { length } = bytes;
  let at = 0;
  while (at < length) {
    const lead = bytes[at];
    if (lead < 0x80) {
      sink.unit(lead, at, ++at);
      continue;
    }
    if (modified && lead === 0xc0) {
      if (at + 1 === length && !final) break;
      if (bytes[at + 1] === 0x80) {
        sink.unit(0, at, at + 2);
        at += 2;
        continue;
      }
    }
    const needed = cesu && lead >= 0xf0 ? 0 : sequenceLength(lead);
    let taken = fittingBytes(bytes, at, needed, cesu);
    if (taken !== needed) {
      if (!final && needed > 0 && at + taken === length) break;
      sink.invalid(bytes, at, at + taken);
    } else if (lead === 0xed && bytes[at + 1] >= 0xa0) {
      taken = scanSurrogates(bytes, at, final, sink);
      if (taken === 0) break;
    } else sink.codePoint(codePointOf(bytes, at, needed), at, at + needed);
    at += taken;
  }
  return at;
}

function anchor(bytes: Uint8Array, cesu: boolean): ResumePoint | undefined {
  let continuations = 0;
  for (let at = bytes.length - 1; at >= 0; at--) {
    continuations = isContinuation(bytes[at]) ? continuations + 1 : 0;
    if (continuations === 3) return { offset: at + 3, state: 0 };
    if (continuations > 0) continue;
    if (!cesu || bytes[at] !== 0xed || bytes[at + 1] < 0xb0) return { offset: at, state: 0 };
    // This may be the second surrogate of a pair, which ends a character either way.
    if (isContinuation(bytes[at + 1]) && isContinuation(bytes[at + 2])) return { offset: at + 3, state: 0 };
  }
  return undefined;
}

export const UTF_8_SCANNER: Scanner = {
  scan: (bytes, final, sink) => scan(bytes, final, sink, false),
  anchor: (bytes) => anchor(bytes, false),
  // For a few bytes, the calls into Node cost more than the loop.
  shortcut: (bytes) =>
    bytes.length > 32 && isUtf8(bytes)
      ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
      : undefined,
};

export const CESU_8_SCANNER: Scanner = {
  scan: (bytes, final, sink) => scan(bytes, final, sink, true),
  anchor: (bytes) => anchor(bytes, true),
};

export const MODIFIED_UTF_8_SCANNER: Scanner = {
  ...CESU_8_SCANNER,
  scan: (bytes, final, sink) => scan(bytes, final, sink, true, true),
};

export function writeUtf8(text: string): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(text));
  return new Uint8Array(bytes.buffer, 0, bytes.write(text));
}

export function writeCesu8(text: string, modified: boolean): Uint8Array {
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isOneByte = unit < 0x80 && !(modified && unit === 0);
    if (unit >= 0x800) {
      bytes[length++] = 0xe0 | (unit >> 12);
      bytes[length++] = 0x80 | ((unit >> 6) & 0x3f);
    } else if (!isOneByte) bytes[length++] = 0xc0 | (unit >> 6);
    bytes[length++] = isOneByte ? unit : 0x80 | (unit & 0x3f);
  }
  return bytes.slice(0, length);
}

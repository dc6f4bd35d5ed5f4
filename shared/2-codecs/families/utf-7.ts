// UTF-7 (RFC 2152) and its form for IMAP mailbox names (RFC 3501). In a Base64 run two characters can share a
// byte; it counts to the first of them, and its spare bits travel in the state.
import { Buffer } from 'node:buffer';
import { anchorAfter, type Scanner, type TextSink } from '../base/scanner';
import { isHighSurrogate, isLowSurrogate } from './utf-16-32';

export interface Utf7Form {
  shift: string;
  alphabet: string;
  /** Matches each run of characters that cannot be written as themselves. */
  indirect: RegExp;
  /** A run must end with `-`. */
  alwaysCloses: boolean;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+';
export const UTF_7: Utf7Form = {
  shift: '+',
  alphabet: `${LETTERS}/`,
  indirect: /[^A-Za-z0-9'(),\-./:? \t\r\n+]+/g,
  alwaysCloses: false,
};
export const UTF_7_IMAP: Utf7Form = { shift: '&', alphabet: `${LETTERS},`, indirect: /[^ -~]+/g, alwaysCloses: true };

const DASH = 0x2d;
/** Outside a run the state is 0. Inside, it is the spare bits with a 1 in front of them. */
const RUN_START = 1;
const hasSpareOnes = (state: number): boolean => (state & (state - 1)) !== 0;

export function utf7Scanner({ shift, alphabet }: Utf7Form): Scanner {
  const shiftByte = shift.charCodeAt(0);
  const values = new Int8Array(256).fill(-1);
  for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value;

  /** Takes one character of a run. Returns the index after it, or `from` if it must see more bytes. */
  function scanInRun(bytes: Uint8Array, from: number, final: boolean, sink: TextSink): number {
    let bits = sink.state;
    let at = from;
    const nextUnit = (): number => {
      while (bits < 0x10000) {
        if (at === bytes.length || values[bytes[at]] < 0) return -1;
        bits = (bits << 6) | values[bytes[at++]];
      }
      const spare = 15 - Math.clz32(bits);
      const unit = (bits >> spare) & 0xffff;
      bits = (1 << spare) | (bits & ((1 << spare) - 1));
      return unit;
    };
    const first = nextUnit();
    const [afterFirst, bitsAfterFirst] = [at, bits];
    const second = first >= 0 && isHighSurrogate(first) ? nextUnit() : 0;
    const unfinished = first < 0 || second < 0 || hasSpareOnes(bits);
    if (unfinished && at === bytes.length && !final) return from;
    const paired = second > 0 && isLowSurrogate(second);
    if (!paired) [at, bits] = [afterFirst, first < 0 ? RUN_START : bitsAfterFirst];
    const cutShort = first < 0 || (hasSpareOnes(bits) && (at === bytes.length || values[bytes[at]] < 0));
    if (cutShort || (!paired && (first & 0xf800) === 0xd800)) sink.invalid(bytes, from, at);
    else {
      sink.unit(first, from, at);
      if (paired) sink.unit(second, from, at);
    }
    sink.state = bits;
    return at;
  }

  return {
    scan(bytes, final, sink) {
      let at = 0;
      while (at < bytes.length) {
        const byte = bytes[at];
        if (sink.state !== 0 && values[byte] >= 0) {
          const next = scanInRun(bytes, at, final, sink);
          if (next === at) break;
          at = next;
        } else if (sink.state !== 0) {
          sink.state = 0;
          if (byte === DASH) at++;
        } else if (byte >= 0x80) sink.invalid(bytes, at, ++at);
        else if (byte !== shiftByte) sink.unit(byte, at, ++at);
        else if (at + 1 === bytes.length && !final) break;
        else if (bytes[at + 1] === DASH) {
          sink.unit(byte, at, at + 2);
          at += 2;
        } else if (values[bytes[at + 1]] >= 0) {
          sink.state = RUN_START;
          at++;
        } else sink.invalid(bytes, at, ++at);
      }
      return at;
    },
    anchor: (bytes) => anchorAfter(bytes, (byte) => values[byte] < 0 && byte !== shiftByte),
  };
}

export function utf7Writer({
  shift,
  alphabet,
  indirect,
  alwaysCloses,
}: Utf7Form): (text: string, final: boolean) => Uint8Array {
  let inRun = false;
  let bits = 0;
  let bitCount = 0;

  function direct(text: string, closing: boolean): string {
    let end = '';
    if (inRun && (text !== '' || closing)) {
      if (bitCount > 0) end = alphabet[(bits << (6 - bitCount)) & 0x3f];
      if (alwaysCloses || text === '' || text[0] === '-' || alphabet.includes(text[0])) end += '-';
      inRun = false;
      bitCount = 0;
    }
    return end + text.replaceAll(shift, `${shift}-`);
  }

  function run(text: string): string {
    let written = inRun ? '' : shift;
    inRun = true;
    for (let index = 0; index < text.length; index++) {
      bits = ((bits & 0xf) << 16) | text.charCodeAt(index);
      for (bitCount += 16; bitCount >= 6; bitCount -= 6) written += alphabet[(bits >> (bitCount - 6)) & 0x3f];
    }
    return written;
  }

  return (text, final) => {
    let written = '';
    let done = 0;
    for (const { 0: match, index } of text.matchAll(indirect)) {
      written += direct(text.slice(done, index), false) + run(match);
      done = index + match.length;
    }
    return new Uint8Array(Buffer.from(written + direct(text.slice(done), final), 'latin1'));
  };
}

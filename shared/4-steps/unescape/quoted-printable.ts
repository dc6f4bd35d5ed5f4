// Quoted-printable, where the characters that are not escaped are bytes too.
import { hasInvalid } from '../../1-text/invalid-bytes';
import { decodeAll } from '../../2-codecs/base/whole';
import { getCodec } from '../../2-codecs/registry';
import { type EscapeReader, matchAt, oneEscape } from './reader';

export const SOFT_BREAK = '=[ \\t]{0,4}\\r?\\n';
/** One byte, after any soft break. */
export const QUOTED_BYTE: string = `(?:${SOFT_BREAK})?(?:=[0-9A-Fa-f]{2}|[\\t -<>-~])`;

const QUOTED_BYTES = new RegExp(QUOTED_BYTE, 'g');
const NEXT_BYTE = new RegExp(QUOTED_BYTE, 'y');
const ESC = 0x1b;
/** In units, well within the look-ahead. */
const LONGEST_SHIFT = 12_000;

export function quotedByte(spelled: string): number {
  const isEscaped = spelled.at(-3) === '=' && spelled.at(-2) !== '\n';
  return isEscaped ? Number.parseInt(spelled.slice(-2), 16) : spelled.charCodeAt(spelled.length - 1);
}

export function quotedBytes(text: string): Uint8Array {
  return Uint8Array.from(text.match(QUOTED_BYTES) ?? [], quotedByte);
}

function shiftsToAscii(bytes: readonly number[]): boolean {
  return bytes.at(-3) === ESC && /^\([BJ]$/.test(String.fromCharCode(...bytes.slice(-2)));
}

/** Reads from one shift of ISO-2022-JP to the shift back, or the end of the line. */
export const quotedJisReader: EscapeReader = {
  opening: `(?:${SOFT_BREAK})?=1[Bb]`,
  read(text, at) {
    const bytes: number[] = [];
    let end = at;
    for (let next = matchAt(NEXT_BYTE, text, end); next; next = matchAt(NEXT_BYTE, text, end)) {
      bytes.push(quotedByte(next[0]));
      end += next[0].length;
      if (shiftsToAscii(bytes) || end - at > LONGEST_SHIFT) break;
    }
    const decoded = decodeAll(getCodec('iso-2022-jp'), Uint8Array.from(bytes));
    const isSound = end - at <= LONGEST_SHIFT && !hasInvalid(decoded) && !decoded.includes('\x1b');
    return isSound ? oneEscape(at, text.slice(at, end), decoded) : { edits: [], end: text.indexOf('1', at) + 2 };
  },
};

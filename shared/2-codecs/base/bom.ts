import { ENCODINGS } from './encodings';

export const LONGEST_BOM = 4;
/** How much of a file's start `markedEncoding` can use. */
export const MARK_REACH = 60;

/** The longest first, because UTF-32LE's is also UTF-16LE's and a NUL. */
const MARKS = new Map(
  ENCODINGS.flatMap(({ name, bom }) => (bom ? [[name, bom] as const] : [])).sort((a, b) => b[1].length - a[1].length),
);

/** Whether the byte order mark of an encoding, given by its own name, stands at `at`. */
export function hasBom(bytes: Uint8Array, encoding: string, at = 0): boolean {
  return MARKS.get(encoding)?.every((byte, index) => bytes[at + index] === byte) ?? false;
}

function isUtf32le(head: Uint8Array): boolean {
  const view = new DataView(head.buffer, head.byteOffset, Math.min(head.length, MARK_REACH));
  for (let at = 0; at + 4 <= view.byteLength; at += 4) {
    const codePoint = view.getUint32(at, true);
    if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) return false;
  }
  return true;
}

/** The encoding whose byte order mark starts a file. */
export function markedEncoding(head: Uint8Array): string | undefined {
  return [...MARKS.keys()].find((name) => hasBom(head, name) && (name !== 'utf-32le' || isUtf32le(head)));
}

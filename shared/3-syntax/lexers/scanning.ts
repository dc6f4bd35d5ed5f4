// What the lexers share.
import type { Cursor, Role } from '../syntax';

/** A set of ASCII characters. */
export type Stops = Uint8Array;

export function stopsOf(characters: string): Stops {
  const stops = new Uint8Array(0x80);
  for (const character of characters) stops[character.charCodeAt(0)] = 1;
  return stops;
}

/** Jumps to the next of some characters, and says whether that was a move. */
export function skipTo(cursor: Cursor, stops: Stops): boolean {
  const { text, end, at: start } = cursor;
  let at = start;
  for (; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80 && stops[unit] === 1) break;
  }
  cursor.at = at;
  return at > start;
}

/** Passes one character, after which the lexer is in `mode`. */
export function pass(cursor: Cursor, mode: number, role: Role = 'syntax', memo = ''): Role {
  cursor.at++;
  cursor.mode = mode;
  cursor.memo = memo;
  return role;
}

export const LINE_ENDS: Stops = stopsOf('\r\n');

export const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

const LONGEST_MEMO = 32;

/** Adds to a word that is only compared with short ASCII ones. */
export function extended(memo: string, character: string): string {
  return memo.length < LONGEST_MEMO && character < '\x80' ? memo + character.toLowerCase() : memo;
}

/** Replaces each character that `pattern` matches by its entry in `spellings`, or else by a backslash and itself. */
export function backslashed(text: string, pattern: RegExp, spellings: Record<string, string> = {}): string {
  return text.replace(pattern, (character) => spellings[character] ?? `\\${character}`);
}

export const CONTROL_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
export const BACKSLASH_ESCAPES = /\\(?:u[0-9a-fA-F]{4}|[\s\S])/g;

/** In an escape of JSON or Java, the memo is `\`, and then an `x` for each hex digit to come. */
export function passEscaped(cursor: Cursor): Role {
  const { memo, mode, text, at } = cursor;
  if (memo === '\\') return pass(cursor, mode, 'value', text[at] === 'u' ? 'xxxx' : '');
  return pass(cursor, mode, 'value', text[at] < '\x80' ? memo.slice(1) : '');
}

/** The text, if a place that has no escapes can take it as it is. */
export function unless(harmful: RegExp, text: string): string | undefined {
  return harmful.test(text) ? undefined : text;
}

/** Whether the change takes part in a sequence, or by removing something brings one together. */
export function completes(sequence: string, text: string, before: string, after: string): boolean {
  const reach = sequence.length - 1;
  return (before.slice(-reach) + text + after.slice(0, reach)).includes(sequence);
}

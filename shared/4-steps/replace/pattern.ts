// What the user typed into a search box, made ready to run. Light enough for the window, which checks as they type.

import { UserError } from '../../1-text/errors';
import { counted, parseHexBytes } from '../../1-text/notation';
import { printable } from '../../1-text/printable';
import type { DataOf, Fields } from '../frame/fields';
import { MAX_PATTERN_LENGTH } from '../frame/limits';

export const patternSchema = (z: Fields) =>
  z.object({
    source: z.string().min(1).max(MAX_PATTERN_LENGTH),
    mode: z.enum(['text', 'regex', 'hex']),
    ignoreCase: z.boolean(),
    wholeWord: z.boolean().optional(),
  });

export type Pattern = DataOf<typeof patternSchema>;

/** In UTF-16 units. It is also how far a pattern can look ahead and behind. */
export const LONGEST_MATCH = 8192;

export const CODE_POINTS = /^U\+[0-9A-F]{4,6}(?: *U\+[0-9A-F]{4,6})*$/i;

/** `U+00A0`, or several of those, stands for the characters; any other text stands for itself. */
export function literalText(typed: string): string {
  if (!CODE_POINTS.test(typed)) return typed;
  return typed.replace(/ *U\+([0-9A-F]+)/gi, (label, hex: string) => {
    const codePoint = Number.parseInt(hex, 16);
    if (codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff)) return String.fromCodePoint(codePoint);
    throw new UserError('usage', `${label.trim()} is not a character.`);
  });
}

export function typedBytes(typed: string): Uint8Array {
  const bytes = parseHexBytes(typed);
  if (!bytes) throw new UserError('usage', 'Bytes take two hex digits each, as in C3 A9.');
  return bytes;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/**
 * The class of characters that go on a word such as `text`. A lost character and an invalid byte count as letters,
 * because that is what they nearly always were; so does `?`, in a word that has one.
 */
export function wordPart(text: string): string {
  return `[\\p{L}\\p{M}\\p{N}_\\ufffd\\udc00-\\uddff${text.includes('?') ? '?' : ''}]`;
}

/** Unicode mode refuses `\"` and `\-`, which every other dialect takes for the character itself. */
function allowEscapedPunctuation(source: string): string {
  return source.replace(/\\([\s\S])/g, (escaped, character: string) =>
    /[ !"#%&',\-:;<=>@_`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escaped,
  );
}

/** For a pattern of text or a regular expression. `^` and `$` match at every line. */
export function patternRegExp({ source, mode, ignoreCase, wholeWord }: Pattern): RegExp {
  const body = mode === 'regex' ? allowEscapedPunctuation(source) : escapeRegExp(literalText(source));
  try {
    const pattern = new RegExp(body, ignoreCase ? 'gimu' : 'gmu');
    const part = wordPart(mode === 'text' ? source : '');
    return wholeWord ? new RegExp(`(?<!${part})(?:${body})(?!${part})`, pattern.flags) : pattern;
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase() ?? '';
    throw new UserError('usage', `The regular expression is not valid: ${printable(cause)}.`);
  }
}

/** Throws an error that says what is wrong with a pattern, if anything is. */
export function assertPattern(pattern: Pattern): void {
  if (pattern.source.length > MAX_PATTERN_LENGTH) {
    throw new UserError('usage', `A pattern can have at most ${counted(MAX_PATTERN_LENGTH, 'character')}.`);
  }
  const { length } = pattern.mode === 'hex' ? typedBytes(pattern.source) : pattern.source;
  if (length === 0) throw new UserError('usage', 'The pattern is empty.');
  if (pattern.mode !== 'hex') patternRegExp(pattern);
}

export function describeOverrun(offset: number): string {
  return `The pattern runs on from offset ${offset} past the longest match, ${counted(LONGEST_MATCH, 'character')}.`;
}

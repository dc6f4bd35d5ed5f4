// A mail, its parts, and mailboxes of them. `field` holds the flags below, and the memo the start of a line or value.
import type { Cursor, Role, Syntax, SyntaxState } from '../syntax';
import { backslashed, extended, LINE_ENDS, pass, skipTo, stopsOf, unless } from './scanning';
import { quotedPrintable } from './vcard';

const HEADER_NAME = 0;
/** A header of free text, such as the subject. */
const FREE_HEADER = 1;
const ENCODING_HEADER = 2;
/** Addresses and parameters. */
const STRUCTURED_HEADER = 3;
const QUOTED = 4;
const BODY_LINE_START = 5;
const BODY = 6;
/** A boundary, or the `From ` line of a mailbox: headers follow. */
const DIVIDER = 7;
/** Added to a header's mode after its line end, until the next character shows whether it goes on. */
const AT_LINE_END = 8;

const QUOTED_PRINTABLE = 1;
const MULTIPART = 2;
/** A line of a body can look like a divider. Only a header after it shows that it was one. */
const AFTER_DIVIDER = 4;
const AFTER_CR = 8;

const STRUCTURED = /^(?:resent-)?(?:from|to|cc|bcc|sender|reply-to)$|^content-(?:type|disposition)$/;
const QUOTED_STOPS = stopsOf('"\\\r\n');

function startBody(cursor: Cursor, character: string): Role {
  // A part with no headers has no transfer encoding.
  if (cursor.field & AFTER_DIVIDER && cursor.memo === '' && character <= ' ') cursor.field &= MULTIPART;
  return pass(cursor, character === '\n' ? BODY_LINE_START : BODY);
}

function inName(cursor: Cursor, character: string): Role {
  const { memo } = cursor;
  if (memo === 'from' && character === ' ') return pass(cursor, DIVIDER);
  if (character <= ' ' || character > '~') return startBody(cursor, character);
  if (character !== ':') return pass(cursor, HEADER_NAME, 'syntax', extended(memo, character));
  if (cursor.field & AFTER_DIVIDER) cursor.field &= MULTIPART;
  if (memo === 'content-transfer-encoding') return pass(cursor, ENCODING_HEADER);
  return pass(cursor, STRUCTURED.test(memo) ? STRUCTURED_HEADER : FREE_HEADER);
}

function inHeader(cursor: Cursor, character: string): Role {
  const { mode, memo } = cursor;
  if (character === '\n') return pass(cursor, mode + AT_LINE_END);
  if (mode === FREE_HEADER) return skipTo(cursor, LINE_ENDS) ? 'value' : 'syntax';
  if (mode === QUOTED) {
    if (memo === '\\') return pass(cursor, QUOTED, 'value');
    if (skipTo(cursor, QUOTED_STOPS)) return 'value';
    return character === '"' ? pass(cursor, STRUCTURED_HEADER) : pass(cursor, QUOTED, 'value', '\\');
  }
  if (character === '"') return pass(cursor, QUOTED);
  const word = /[a-z]/i.test(character) ? extended(memo, character) : '';
  if (mode === ENCODING_HEADER && word === 'quoted') cursor.field |= QUOTED_PRINTABLE;
  if (word === 'multipart') cursor.field |= MULTIPART;
  return pass(cursor, mode, 'syntax', word);
}

function atBodyLineStart(cursor: Cursor, character: string): Role {
  const seen = cursor.memo + character;
  const isBoundary = cursor.field & MULTIPART && /^--\S$/.test(seen);
  if (isBoundary || seen === 'From ') return pass(cursor, DIVIDER, 'value');
  if ('From '.startsWith(seen) || '--'.startsWith(seen)) return pass(cursor, BODY_LINE_START, 'value', seen);
  return pass(cursor, character === '\n' ? BODY_LINE_START : BODY, 'value');
}

/** Every line end comes as an LF. */
function nextAt(cursor: Cursor, character: string): Role {
  if (cursor.mode >= AT_LINE_END) {
    if (character === ' ' || character === '\t') return pass(cursor, cursor.mode - AT_LINE_END);
    if (cursor.mode === DIVIDER + AT_LINE_END) cursor.field |= AFTER_DIVIDER;
    cursor.mode = HEADER_NAME;
  }
  const { mode } = cursor;
  if (mode === HEADER_NAME) return inName(cursor, character);
  if (mode === BODY_LINE_START) return atBodyLineStart(cursor, character);
  if (mode < BODY_LINE_START) return inHeader(cursor, character);
  if (skipTo(cursor, LINE_ENDS)) return 'value';
  return pass(cursor, mode === DIVIDER ? DIVIDER + AT_LINE_END : BODY_LINE_START);
}

function next(cursor: Cursor): Role {
  const character = cursor.text[cursor.at];
  const endsCrlf = character === '\n' && cursor.field & AFTER_CR;
  cursor.field &= ~AFTER_CR;
  const role = endsCrlf ? pass(cursor, cursor.mode) : nextAt(cursor, character === '\r' ? '\n' : character);
  if (character === '\r') cursor.field |= AFTER_CR;
  return role;
}

function spell(text: string, { mode, memo, field }: SyntaxState): string | undefined {
  if (mode === QUOTED) return memo === '' ? unless(/[\r\n]/, backslashed(text, /["\\]/g)) : undefined;
  if (mode === STRUCTURED_HEADER) {
    return unless(/[\r\n]/, /[()<>[\]:;@\\,"]/.test(text) ? `"${backslashed(text, /["\\]/g)}"` : text);
  }
  if (mode === FREE_HEADER || mode === ENCODING_HEADER) return unless(/[\r\n]/, text);
  return field & QUOTED_PRINTABLE ? text.replaceAll('=', quotedPrintable('=')) : text;
}

const ESCAPES = /\\[\s\S]/g;

export const mailSyntax: Syntax = {
  next,
  delimiters: '"\\\r\n',
  delicate: /[()<>[\]:;@\\,"=\r\n]/,
  spell,
  escapesIn: ({ mode }) => (mode === QUOTED ? ESCAPES : undefined),
  unclosed: () => undefined,
  likelyModes: [BODY_LINE_START],
};

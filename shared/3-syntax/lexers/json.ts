// JSON and JSON Lines, with the comments of JSONC. `field` is the depth.
import { unicodeEscape } from '../../1-text/printable';
import type { Cursor, Role, Syntax } from '../syntax';
import {
  BACKSLASH_ESCAPES,
  completes,
  isLineEnd,
  LINE_ENDS,
  pass,
  passEscaped,
  skipTo,
  stopsOf,
  unless,
} from './scanning';

const OUTSIDE = 0;
const STRING = 1;
const LINE_COMMENT = 2;
const BLOCK_COMMENT = 3;

const STRING_STOPS = stopsOf('"\\\r\n');
const STAR_OR_SLASH = stopsOf('*/');
/** Takes in NaN and Infinity, which Python writes. */
const PLAIN = stopsOf(' \t\r,:+-.0123456789EtruefalsnNIiy');

function outside(cursor: Cursor): Role {
  const { text, end, at: start } = cursor;
  const character = text[start];
  if (cursor.memo === '/' && character === '/') return pass(cursor, LINE_COMMENT);
  if (cursor.memo === '/' && character === '*') return pass(cursor, BLOCK_COMMENT);
  if (character === '"') return pass(cursor, STRING);
  if (character === '/') return pass(cursor, OUTSIDE, 'syntax', '/');
  if (character === '{' || character === '[') cursor.field++;
  else if (character === '}' || character === ']') {
    if (cursor.field === 0) return pass(cursor, OUTSIDE, 'malformed');
    cursor.field--;
  } else if (character === '\n') {
    if (cursor.field === 0) cursor.record++;
  } else if (PLAIN[text.charCodeAt(start)] === 1) {
    while (cursor.at + 1 < end && PLAIN[text.charCodeAt(cursor.at + 1)] === 1) cursor.at++;
  } else return pass(cursor, OUTSIDE, 'malformed');
  return pass(cursor, OUTSIDE);
}

function next(cursor: Cursor): Role {
  const { mode, memo } = cursor;
  if (mode === OUTSIDE) return outside(cursor);
  const character = cursor.text[cursor.at];
  if (mode === LINE_COMMENT) return skipTo(cursor, LINE_ENDS) ? 'comment' : pass(cursor, OUTSIDE);
  if (mode === BLOCK_COMMENT) {
    if (memo === '*' && character === '/') return pass(cursor, OUTSIDE);
    cursor.memo = '';
    return skipTo(cursor, STAR_OR_SLASH) ? 'comment' : pass(cursor, mode, 'syntax', character === '*' ? '*' : '');
  }
  // No string holds a line end, so the next line of JSON Lines is read rightly whatever this one lacks.
  if (isLineEnd(character)) return pass(cursor, OUTSIDE, 'malformed');
  if (memo !== '') return passEscaped(cursor);
  if (skipTo(cursor, STRING_STOPS)) return 'value';
  return character === '"' ? pass(cursor, OUTSIDE) : pass(cursor, STRING, 'value', '\\');
}

export const jsonSyntax: Syntax = {
  next,
  delimiters: '"\\\r\n',
  delicate: /["\\*/\0-\x1f]/,
  spell(text, { mode, memo }, { before, after }) {
    if (mode === OUTSIDE) return unless(/\S/, text);
    if (mode === LINE_COMMENT) return unless(/[\r\n]/, text);
    if (mode === BLOCK_COMMENT) return completes('*/', text, before, after) ? undefined : text;
    return memo === '' ? text.replace(/["\\\0-\x1f]/g, (unit) => JSON.stringify(unit).slice(1, -1)) : undefined;
  },
  escape: unicodeEscape,
  escapesAnywhere: true,
  escapesIn: () => BACKSLASH_ESCAPES,
  isName: (_, after) => /^"\s*:/.test(after),
  unclosed({ mode, field }) {
    if (mode === STRING) return 'a string';
    if (mode === BLOCK_COMMENT) return 'a comment';
    return field > 0 ? 'a bracket' : undefined;
  },
  likelyModes: [STRING],
};

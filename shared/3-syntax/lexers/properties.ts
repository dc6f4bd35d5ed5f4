// Java properties. `field` is 1 among the blanks that open a continued line, and 2 just after its CR.
import { unicodeEscape } from '../../1-text/printable';
import type { Cursor, Neighbours, Role, Syntax, SyntaxState } from '../syntax';
import {
  BACKSLASH_ESCAPES,
  backslashed,
  CONTROL_ESCAPES,
  isLineEnd,
  LINE_ENDS,
  pass,
  passEscaped,
  skipTo,
  stopsOf,
  unless,
} from './scanning';

const LINE_START = 0;
const COMMENT = 1;
const KEY = 2;
const AFTER_KEY = 3;
const BEFORE_VALUE = 4;
const VALUE = 5;

const VALUE_STOPS = stopsOf('\\\r\n');
const isBlank = (character: string): boolean => character === ' ' || character === '\t' || character === '\f';

function next(cursor: Cursor): Role {
  const { mode, memo, field: continued } = cursor;
  const character = cursor.text[cursor.at];
  if (mode === COMMENT) return skipTo(cursor, LINE_ENDS) ? 'comment' : pass(cursor, LINE_START);
  if ((memo === '\\' && isLineEnd(character)) || (continued === 2 && character === '\n')) {
    cursor.field = character === '\r' ? 2 : 1;
    return pass(cursor, mode);
  }
  cursor.field = continued > 0 && isBlank(character) ? 1 : 0;
  if (cursor.field === 1) return pass(cursor, mode);
  if (isLineEnd(character)) {
    if (mode !== LINE_START) cursor.record++;
    return pass(cursor, LINE_START);
  }
  if (memo[0] === 'x' && !/[0-9a-f]/i.test(character)) return pass(cursor, mode, 'malformed');
  if (memo !== '') return passEscaped(cursor);
  if (mode === LINE_START && (character === '#' || character === '!')) return pass(cursor, COMMENT);
  if (mode !== VALUE && isBlank(character)) return pass(cursor, mode === KEY ? AFTER_KEY : mode);
  if (mode < BEFORE_VALUE && (character === '=' || character === ':')) return pass(cursor, BEFORE_VALUE);
  if (mode <= KEY) return pass(cursor, KEY, 'syntax', character === '\\' ? '\\' : '');
  cursor.mode = VALUE;
  return skipTo(cursor, VALUE_STOPS) ? 'value' : pass(cursor, VALUE, 'value', '\\');
}

function spell(text: string, { mode, memo, field }: SyntaxState, { before, after }: Neighbours): string | undefined {
  if (mode === COMMENT) return unless(/[\r\n]/, text);
  if (memo !== '') return undefined;
  if (mode <= KEY)
    return text === '' && mode === LINE_START ? undefined : backslashed(text, /[\\\s=:#!]/g, CONTROL_ESCAPES);
  const spelled = backslashed(text, /[\\\t\r\n]/g, CONTROL_ESCAPES);
  // What comes first in a value would be passed over if it were a blank, or taken for the separator.
  // The lexer's state does not show that all before it was removed, but the written text does.
  const isFirst = mode !== VALUE || field > 0 || /[=:] ?$/.test(before);
  const passedOver = mode === AFTER_KEY ? /^[ \t\f=:]/ : /^[ \t\f]/;
  return isFirst && passedOver.test(spelled || after) ? `\\${spelled}` : spelled;
}

export const propertiesSyntax: Syntax = {
  next,
  delimiters: '\\\r\n',
  delicate: /^$|[\\ \t\f\r\n=:#!]/,
  spell,
  escape: unicodeEscape,
  escapesAnywhere: true,
  escapesIn: () => BACKSLASH_ESCAPES,
  unclosed: () => undefined,
  standsApart: () => false,
};
